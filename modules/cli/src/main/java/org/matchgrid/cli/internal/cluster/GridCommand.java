package org.matchgrid.cli.internal.cluster;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.output.OutputFlags;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.site.ClusterFlags;
import org.matchgrid.cli.internal.site.Feed;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.cli.internal.site.Site.Placed;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.node.Connection;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code grid} command and its subcommands. */
@Command(
    name = "grid",
    description = "Keeps matrices in a cluster, where grid:NAME then stands for a file.",
    subcommands = {
      GridCommand.Load.class,
      GridCommand.ListAll.class,
      GridCommand.Update.class,
      GridCommand.Drop.class,
      GridCommand.Status.class,
      GridCommand.Fetch.class
    },
    footer = {
      "%nExample:",
      "  matchgrid grid load docs/examples/circuit.mtx --name circuit --cluster 127.0.0.1:5701",
      "  matchgrid match grid:circuit --cluster 127.0.0.1:5701"
    })
public final class GridCommand {
  private GridCommand() {}

  /** Returns a name without the prefix that it has where it stands for a file. */
  private static String bare(String name) {
    return name.startsWith(Site.STORED) ? name.substring(Site.STORED.length()) : name;
  }

  private static Report timed(Report report, double readSeconds, long loadStarted) {
    double load = (System.nanoTime() - loadStarted) / 1e9;
    return report
        .field("seconds", new TreeMap<>(Map.of("read", readSeconds, "load", load)))
        .line("time", Words.seconds(readSeconds + load));
  }

  /** What every subcommand does around its own work. */
  abstract static class Action implements Callable<Integer> {
    @Spec private CommandSpec spec;
    @Mixin private ClusterFlags cluster;
    @Mixin private OutputFlags output;

    abstract Report act(HazelcastGrid grid);

    /** Runs once the report is safely written, and returns the exit status. */
    int finish(HazelcastGrid grid, Report report) {
      return ExitStatus.DONE;
    }

    @Override
    public final Integer call() {
      output.check();
      try (Connection connection = cluster.connect()) {
        Report report = act(connection.grid());
        output.write(report, spec.commandLine().getOut());
        return finish(connection.grid(), report);
      }
    }
  }

  /** {@code grid load}. */
  @Command(name = "load", description = "Streams a matrix into the cluster, under a name.")
  static final class Load extends Action {
    @Parameters(paramLabel = "FILE", description = "A matrix file, or - for standard input.")
    private String file;

    @Option(
        names = "--name",
        paramLabel = "N",
        required = true,
        description = "A matrix of this name is replaced once the new one is whole.")
    private String name = "";

    @Option(
        names = "--backups",
        paramLabel = "B",
        description = "Copies of each block on other members, 0 to 3 (default: 1).")
    private int backups = 1;

    @Option(names = "--costs", description = "Read costs for assign: a zero is an entry.")
    private boolean costs;

    @Mixin private InputFlags input;

    @Override
    Report act(HazelcastGrid grid) {
      HazelcastGrid target = grid.withBackups(backups);
      Placed opened = Feed.open(file, input.options(costs ? Purpose.COSTS : Purpose.MATRIX));
      Supplier<Labels> labels =
          () -> new Labels(opened.input().rowNames(), opened.input().columnNames());
      long started = System.nanoTime();
      GridMatrix stored = target.load(bare(name), opened.input().matrix(), labels);
      Report report = new Report("grid load").line("input", file + ": " + opened.description());
      return timed(GridReports.matrix(report, stored), opened.readSeconds(), started);
    }
  }

  /** {@code grid list}. */
  @Command(name = "list", description = "Lists the stored matrices.")
  static final class ListAll extends Action {
    @Override
    Report act(HazelcastGrid grid) {
      return GridReports.list(grid.matrices());
    }
  }

  /** {@code grid update}. */
  @Command(
      name = "update",
      description =
          "Sets, adds and removes entries, as one new version; the next match starts warm.")
  static final class Update extends Action {
    @Parameters(index = "0", paramLabel = "N", description = "The stored matrix.")
    private String name;

    @Parameters(
        index = "1",
        paramLabel = "FILE",
        description = "A matrix of the same size. Each entry is set or added; a zero removes one.")
    private String file;

    @Option(names = "--keep-zeros", description = "Store zeros, as costs need, and remove nothing.")
    private boolean keepZeros;

    @Option(names = "--increment", description = "Add the values to those that are there.")
    private boolean increment;

    @Mixin private InputFlags input;

    @Override
    Report act(HazelcastGrid grid) {
      if (keepZeros && increment) {
        throw new InputException("choose --keep-zeros or --increment, not both");
      }
      UpdateMode setting = keepZeros ? UpdateMode.SET_KEEPING_ZEROS : UpdateMode.SET;
      Placed opened = Feed.open(file, input.options(keepZeros ? Purpose.COSTS : Purpose.MATRIX));
      long started = System.nanoTime();
      GridMatrix stored =
          grid.update(
              bare(name),
              Renumbered.like(grid, bare(name), opened.input(), file),
              increment ? UpdateMode.ADD : setting);
      Report report = new Report("grid update").line("changes", file + ": " + opened.description());
      return timed(GridReports.matrix(report, stored), opened.readSeconds(), started);
    }
  }

  /** {@code grid drop}. */
  @Command(name = "drop", description = "Removes a stored matrix.")
  static final class Drop extends Action {
    @Parameters(paramLabel = "N", description = "The stored matrix.")
    private String name;

    @Override
    Report act(HazelcastGrid grid) {
      GridMatrix stored = grid.matrix(bare(name));
      grid.drop(stored.name());
      return new Report("grid drop").field("name", stored.name()).line("dropped", stored.name());
    }
  }

  /** {@code grid status}. */
  @Command(
      name = "status",
      description = "Shows the members, their shares and the jobs; exits with 4 if data is lost.")
  static final class Status extends Action {
    @Override
    Report act(HazelcastGrid grid) {
      return GridReports.status(GridStatus.of(grid.cluster()));
    }

    @Override
    int finish(HazelcastGrid grid, Report report) {
      boolean whole = List.of().equals(report.summary().get("damaged"));
      return whole ? ExitStatus.DONE : ExitStatus.CLUSTER_FAILURE;
    }
  }

  /** {@code grid result}. */
  @Command(name = "result", description = "Waits for a submitted job and reports its matching.")
  static final class Fetch extends Action {
    @Parameters(paramLabel = "JOB", description = "The name of the job.")
    private String name;

    @Option(names = "--remove", description = "Then remove the result from the cluster.")
    private boolean remove;

    @Override
    Report act(HazelcastGrid grid) {
      return GridReports.result(grid.job(name).awaitResult());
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
