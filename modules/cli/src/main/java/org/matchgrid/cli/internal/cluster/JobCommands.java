package org.matchgrid.cli.internal.cluster;

import java.util.List;
import java.util.UUID;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.output.OutputFlags;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.job.JobList;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The subcommands of {@code grid} that are about jobs. */
final class JobCommands {
  private JobCommands() {}

  /** {@code grid submit}. */
  @Command(
      name = "submit",
      description = "Starts a match or an assignment that outlives this command.")
  static final class Submit extends Action {
    @Option(
        names = "--name",
        paramLabel = "JOB",
        description = "The job's name (default: a new one).")
    private String name = "job-" + UUID.randomUUID().toString().substring(0, 8);

    @Mixin private JobFlags job;

    @Override
    Report act(HazelcastGrid grid) {
      Report report = job.submit(grid, name);
      return report
          .field("name", name)
          .line("submitted", name + "; 'grid result " + name + "' waits for it");
    }
  }

  /** {@code grid jobs}. */
  @Command(name = "jobs", description = "Lists the jobs, with the phase and progress of each.")
  static final class ListAll extends Action {
    @Override
    Report act(HazelcastGrid grid) {
      return JobReports.list(new JobList(grid.cluster()).all());
    }
  }

  /** {@code grid cancel}. */
  @Command(name = "cancel", description = "Stops a job, and frees what it held.")
  static final class Cancel extends Action {
    @Parameters(paramLabel = "JOB", description = "A name that grid jobs lists.")
    private String name;

    @Override
    Report act(HazelcastGrid grid) {
      String state = new JobList(grid.cluster()).cancel(name);
      return new Report("grid cancel")
          .field("name", name)
          .field("state", state)
          .line(name, state.equals("cancelled") ? state : "had " + state + " already");
    }
  }

  /** {@code grid result}. */
  @Command(name = "result", description = "Waits for a submitted job and reports its pairs.")
  static final class Fetch extends Action {
    @Parameters(paramLabel = "JOB", description = "The name of the job.")
    private String name;

    @Option(names = "--remove", description = "Then remove the result from the cluster.")
    private boolean remove;

    @Override
    void check(OutputFlags files) {
      files.refuse(
          List.of("mtx"), "a job's result does not hold its matrix; write .json, .csv or .html");
    }

    @Override
    Report act(HazelcastGrid grid) {
      return JobReports.result(grid.job(name).awaitResult());
    }

    @Override
    int finish(HazelcastGrid grid, Report report) {
      if (remove) {
        grid.job(name).forget();
      }
      boolean stopped = Boolean.TRUE.equals(report.summary().get("stoppedAtTimeLimit"));
      return stopped ? ExitStatus.TIME_LIMIT : ExitStatus.DONE;
    }
  }
}
