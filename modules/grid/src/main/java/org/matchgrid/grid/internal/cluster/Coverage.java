package org.matchgrid.grid.internal.cluster;

import com.hazelcast.config.Config;
import com.hazelcast.core.HazelcastInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.grid.JobResult;

/** Finds the settings of a host that give a job fewer backups than its blocks have. */
public final class Coverage {
  private Coverage() {}

  /** Returns a note for each such setting. */
  public static List<String> gaps(Cluster cluster, int backups) {
    int wanted = Math.min(backups, cluster.members().size() - 1);
    return wanted == 0
        ? List.of()
        : cluster.askAll(new Look(wanted)).stream().flatMap(Arrays::stream).distinct().toList();
  }

  /** Reads one member's configuration. */
  private record Look(int wanted) implements MemberTask<String[]> {
    @Override
    public String[] run(HazelcastInstance member) {
      Config config = member.getConfig();
      List<String> notes = new ArrayList<>();
      if (config.getJetConfig().getBackupCount() < wanted) {
        notes.add(note("Jet's record of this job", "hazelcast.jet.backup-count"));
      }
      if (config.findMapConfig(JobResult.MAP).getBackupCount() < wanted) {
        notes.add(note("This result", "the backup-count of the map " + JobResult.MAP));
      }
      return notes.toArray(String[]::new);
    }

    private String note(String what, String setting) {
      return what
          + " has fewer backups than the matrix; set "
          + setting
          + " to "
          + wanted
          + " on every member.";
    }
  }
}
