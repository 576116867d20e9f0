package org.matchgrid.grid.internal.cluster;

import com.hazelcast.config.Config;
import com.hazelcast.config.MapConfig;
import com.hazelcast.core.DistributedObject;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.JobResult;

/** Checks a member's settings, and adds those of the grid's own maps where they are missing. */
record Prepare() implements MemberTask<Boolean> {
  @Override
  public Boolean run(HazelcastInstance member) {
    Config config = member.getConfig();
    String who = "the member " + Cluster.address(member.getCluster().getLocalMember());
    Cluster.requireJet(member);
    addMissing(member);
    for (MapConfig wanted : Maps.settings(config)) {
      MapConfig found = config.findMapConfig(wanted.getName());
      String needed = Maps.conflict(wanted, found);
      if (!needed.isEmpty()) {
        throw new ClusterException(
            who
                + " applies its map configuration '"
                + found.getName()
                + "' to "
                + wanted.getName()
                + ", which needs "
                + needed
                + "; configure that map by its full name");
      }
    }
    return true;
  }

  /**
   * Settings that were added at run time end with their cluster. A client that outlives it brings
   * its maps to the next one, where they get the default settings and would keep them. So such a
   * map is destroyed first: nothing in it can have been published. The lock makes a second caller
   * wait until that is over.
   */
  private static synchronized void addMissing(HazelcastInstance member) {
    Config config = member.getConfig();
    for (MapConfig wanted : Maps.settings(config)) {
      if (config.getMapConfigOrNull(wanted.getName()) == null) {
        for (DistributedObject object : member.getDistributedObjects()) {
          if (object instanceof IMap<?, ?> map
              && map.getName().equals(wanted.getName())
              && (!map.getName().equals(JobResult.MAP) || map.isEmpty())) {
            map.destroy();
          }
        }
        config.addMapConfig(wanted);
      }
    }
  }
}
