package org.matchgrid.grid.internal.cluster;

import com.hazelcast.config.Config;
import com.hazelcast.config.MapConfig;
import com.hazelcast.core.HazelcastInstance;
import org.matchgrid.grid.ClusterException;

/** Checks a member's settings, and adds those of the grid's own maps where they are missing. */
record Prepare() implements MemberTask<Boolean> {
  @Override
  public Boolean run(HazelcastInstance member) {
    Config config = member.getConfig();
    String who = "the member " + Cluster.address(member.getCluster().getLocalMember());
    if (!config.getJetConfig().isEnabled()) {
      throw new ClusterException(
          who
              + " has Jet switched off; set hazelcast.jet.enabled to true, or call"
              + " config.getJetConfig().setEnabled(true), on every member");
    }
    for (MapConfig wanted : Maps.settings(config)) {
      if (config.getMapConfigOrNull(wanted.getName()) == null) {
        config.addMapConfig(wanted);
      }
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
}
