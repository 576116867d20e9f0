package org.matchgrid.cli.internal.cluster;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.site.Feed;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.cli.internal.site.Site.Placed;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.UpdateMode;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code grid} command and its subcommands. */
@Command(
    name = "grid",
    description = "Keeps matrices in a cluster, where grid:NAME then stands for a file.",
    subcommands = {
      GridCommand.Load.class,
      GridCommand.ListAll.class,
      GridCommand.Update.class,
      GridCommand.Drop.class,
      GridCommand.Save.class,
      GridCommand.Restore.class,
      GridCommand.Status.class,
      JobCommands.Submit.class,
      JobCommands.ListAll.class,
      JobCommands.Cancel.class,
      JobCommands.Fetch.class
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
      HazelcastGrid.requireName(bare(name), "a matrix");
      HazelcastGrid target = grid.withBackups(backups);
      ReadOptions options = input.options(costs ? Purpose.COSTS : Purpose.MATRIX);
      Placed opened = Feed.open(file, options);
      long started = System.nanoTime();
      Counted entries = new Counted(opened.input().matrix());
      GridMatrix stored;
      try (HeldMatrix held = target.copy(entries.source(), () -> Feed.labels(opened.input()))) {
        if (costs && options.repeats().isEmpty()) {
          entries.refuseRepeats(file, held.manifest().entries());
        }
        stored = target.publish(bare(name), costs ? held.asCosts() : held);
      }
      Report report = new Report("grid load").line("input", file + ": " + opened.description());
      return timed(GridReports.matrix(report, stored), opened.readSeconds(), started);
    }
  }

  /** {@code grid list}. */
  @Command(name = "list", description = "Lists the stored matrices.")
  static final class ListAll extends Action {
    @Override
    Report act(HazelcastGrid grid) {
      return GridReports.list("grid list", grid.matrices());
    }
  }

  /** {@code grid update}. */
  @Command(
      name = "update",
      description =
          "Changes entries and adds rows and columns, as one new version; the next match starts warm.")
  static final class Update extends Action {
    @Parameters(index = "0", paramLabel = "N", description = "The stored matrix.")
    private String name;

    @Parameters(
        index = "1",
        paramLabel = "FILE",
        description = "A matrix of the same size or larger. Each entry is set; a zero removes one.")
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
      GridMatrix before = grid.matrix(bare(name));
      Renumbered changes = Renumbered.like(grid, before, opened.input(), file);
      GridMatrix stored =
          grid.update(
              before.name(),
              changes.entries(),
              increment ? UpdateMode.ADD : setting,
              changes::naming);
      Report report = new Report("grid update").line("changes", file + ": " + opened.description());
      GridReports.growth(report, before, stored, changes.labels().get());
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

  /** {@code grid save}. */
  @Command(name = "save", description = "Writes stored matrices to one file, whole or not at all.")
  static final class Save extends Action {
    @Parameters(index = "0", paramLabel = "FILE", description = "A new file, or an earlier save.")
    private Path file;

    @Parameters(index = "1..*", paramLabel = "N", description = "The matrices (default: all).")
    private List<String> names = new ArrayList<>();

    @Override
    Report act(HazelcastGrid grid) {
      List<GridMatrix> saved = grid.save(file, names.stream().map(GridCommand::bare).toList());
      return GridReports.list("grid save", saved).line("wrote", file.toString());
    }
  }

  /** {@code grid restore}. */
  @Command(name = "restore", description = "Loads the matrices of a file that grid save wrote.")
  static final class Restore extends Action {
    @Parameters(index = "0", paramLabel = "FILE", description = "The saved file.")
    private Path file;

    @Parameters(index = "1..*", paramLabel = "N", description = "The matrices (default: all).")
    private List<String> names = new ArrayList<>();

    @Option(names = "--replace", description = "Replace stored matrices of the same names.")
    private boolean replace;

    @Override
    Report act(HazelcastGrid grid) {
      List<String> wanted = names.stream().map(GridCommand::bare).toList();
      return GridReports.list("grid restore", grid.restore(file, wanted, replace));
    }
  }
}
