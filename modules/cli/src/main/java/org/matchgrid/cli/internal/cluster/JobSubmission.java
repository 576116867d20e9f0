package org.matchgrid.cli.internal.cluster;

import com.hazelcast.core.Hazelcast;
import java.util.function.Supplier;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.run.EnumConverter;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.grid.internal.HazelcastGrid;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The arguments of the job jar. */
@Command(name = "matchgrid-job.jar")
public final class JobSubmission {
  @Mixin private JobFlags job;

  private JobSubmission() {}

  /** Submits the job that the arguments describe; the command line's own name overrides ours. */
  public static void run(Supplier<MatchGrid> cluster, String... arguments) {
    JobSubmission parsed = new JobSubmission();
    CommandLine line = new CommandLine(parsed).setExpandAtFiles(false);
    EnumConverter.register(line);
    try {
      line.parseArgs(arguments);
      parsed.job.submit((HazelcastGrid) cluster.get(), "match");
    } catch (CommandLine.ParameterException | InputException | ClusterException e) {
      if (!Hazelcast.getAllHazelcastInstances().isEmpty()) {
        throw e; // A member runs the jar, and its process is not ours to end.
      }
      // Hazelcast's command line would print a trace for anything thrown.
      line.getErr().println("matchgrid: " + e.getMessage());
      line.getErr().flush();
      System.exit(
          e instanceof ClusterException ? ExitStatus.CLUSTER_FAILURE : ExitStatus.BAD_INPUT);
    }
  }
}
