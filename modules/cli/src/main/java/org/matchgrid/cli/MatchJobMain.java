package org.matchgrid.cli;

import com.hazelcast.core.Hazelcast;
import org.matchgrid.cli.internal.cluster.JobSubmission;
import org.matchgrid.grid.MatchGrid;

/** The main class of the jar that Hazelcast's own command line submits. */
public final class MatchJobMain {
  private MatchJobMain() {}

  /** Starts one match as a Jet job on the cluster that the command line has connected to. */
  public static void main(String[] arguments) {
    // Run without that command line, Hazelcast starts a member of its own: keep it on loopback.
    System.getProperties().putIfAbsent("hazelcast.phone.home.enabled", "false");
    System.getProperties().putIfAbsent("hazelcast.socket.bind.any", "false");
    JobSubmission.run(() -> MatchGrid.on(Hazelcast.bootstrappedInstance()), arguments);
  }
}
