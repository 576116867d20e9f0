package org.matchgrid.grid.internal.live;

import com.hazelcast.core.HazelcastInstance;
import java.util.List;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.MemberTask;

/**
 * What a job is to do. As a task, it checks that a member can take part.
 *
 * @param rules in Hazelcast's serialised form, so that a class which a member lacks or refuses is
 *     found here and not inside Jet
 * @param follow whether the job goes on after its first solve
 */
record Plan(String rows, String columns, String result, byte[] rules, boolean follow)
    implements MemberTask<Boolean> {

  String jobName() {
    return "matchgrid.assignment." + result;
  }

  @Override
  public Boolean run(HazelcastInstance member) {
    Cluster.requireJet(member);
    String who = "the member " + Cluster.address(member.getCluster().getLocalMember());
    for (String map : follow ? List.of(rows, columns) : List.<String>of()) {
      if (!member.getConfig().findMapConfig(map).getEventJournalConfig().isEnabled()) {
        throw new ClusterException(
            ("%s keeps no event journal of the map '%s', which keepIn follows; set hazelcast.map.%s"
                    + ".event-journal.enabled to true, or call config.getMapConfig(\"%s\")"
                    + ".getEventJournalConfig().setEnabled(true), on every member")
                .formatted(who, map, map, map));
      }
    }
    try {
      rulesOn(member);
    } catch (RuntimeException | LinkageError e) {
      throw HostClasses.explained(who + " cannot read the assignment's functions", e);
    }
    return true;
  }

  Rules rulesOn(HazelcastInstance member) {
    return (Rules) new Internals(member).object(rules);
  }
}
