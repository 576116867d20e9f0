package org.matchgrid.grid.internal.node;

import com.hazelcast.core.HazelcastInstance;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;
import org.matchgrid.grid.internal.cluster.Activity;

/** Shows this process's {@link Activity} over JMX. */
record MemberBean(HazelcastInstance instance) implements MemberMXBean {
  static void register(HazelcastInstance instance) {
    try {
      ManagementFactory.getPlatformMBeanServer()
          .registerMBean(new MemberBean(instance), new ObjectName("org.matchgrid:type=Member"));
    } catch (JMException e) {
      throw new IllegalStateException("a process can have only one standalone member", e);
    }
  }

  @Override
  public int getMembers() {
    return instance.getCluster().getMembers().size();
  }

  @Override
  public long getPrograms() {
    return Activity.PROGRAMS.count();
  }

  @Override
  public long getReplicas() {
    return Activity.REPLICAS.count();
  }

  @Override
  public long getSupersteps() {
    return Activity.SUPERSTEPS.count();
  }

  @Override
  public long getBytesSent() {
    return Activity.BYTES_SENT.count();
  }

  @Override
  public long getCheckpoints() {
    return Activity.CHECKPOINTS.count();
  }

  @Override
  public long getRestarts() {
    return Activity.RESTARTS.count();
  }
}
