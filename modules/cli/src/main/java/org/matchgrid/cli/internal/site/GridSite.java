package org.matchgrid.cli.internal.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.node.Connection;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;

/** A site on Hazelcast members: some started in this process, or those of a standing cluster. */
final class GridSite extends Site {
  /** A grid that has been reached, and how to leave it. */
  private record Reached(HazelcastGrid grid, String description, Runnable leave) {}

  private final IntFunction<Reached> reachWithThreads;
  private final boolean standing;
  private final @Nullable Integer backups;
  private final List<HeldMatrix> held = new ArrayList<>();
  private @Nullable Reached reached;
  private @Nullable HazelcastGrid grid;

  private GridSite(
      IntFunction<Reached> reachWithThreads,
      boolean standing,
      @Nullable Integer backups,
      @Nullable Long coreLimit) {
    super(coreLimit);
    this.reachWithThreads = reachWithThreads;
    this.standing = standing;
    this.backups = backups;
  }

  static Site embedded(int members, @Nullable Integer backups, @Nullable Long coreLimit) {
    IntFunction<Reached> start =
        threads -> {
          int each = Math.min(threads, Runtime.getRuntime().availableProcessors());
          EmbeddedCluster cluster = EmbeddedCluster.start(members, each);
          return new Reached(
              cluster.grid(), Words.count(members, "embedded member"), cluster::close);
        };
    return new GridSite(start, false, backups, coreLimit);
  }

  static Site standing(ClusterFlags flags, @Nullable Integer backups, @Nullable Long coreLimit) {
    IntFunction<Reached> connect =
        threads -> {
          Connection connection = flags.connect();
          String members = Words.count(connection.grid().members(), "member");
          return new Reached(connection.grid(), "a cluster of " + members, connection::close);
        };
    return new GridSite(connect, true, backups, coreLimit);
  }

  @Override
  public RunOptions apply(RunOptions options) {
    RunOptions limited = super.apply(options);
    reached = reachWithThreads.apply(options.threads());
    grid = backups == null ? reached.grid : reached.grid.withBackups(backups);
    return limited.withEngine(grid);
  }

  @Override
  public LocalInput read(String file, ReadOptions options) {
    if (!isStored(file)) {
      return super.read(file, options);
    }
    HeldMatrix stored = pin(file);
    Purpose purpose = options.purpose();
    if (purpose == Purpose.POINTS || purpose == Purpose.VECTOR) {
      throw new InputException(file + " is a sparse matrix, but a table of numbers is needed here");
    }
    if (purpose == Purpose.NETWORK && stored.manifest().rows() != stored.manifest().columns()) {
      throw new InputException(file + " is not square, as a network's matrix must be");
    }
    if (stored.manifest().complex()) {
      throw new InputException(file + " has only the moduli of its complex entries; use the file");
    }
    return LocalInput.gathered(named(stored), describe(stored));
  }

  @Override
  public Placed place(String file, ReadOptions options) {
    if (isStored(file)) {
      HeldMatrix stored = pin(file);
      return new Placed(named(stored), describe(stored), 0, 0);
    }
    Placed opened = standing ? Feed.open(file, options) : super.place(file, options);
    Input input = opened.input();
    if (input.matrix() instanceof SparseMatrix matrix && matrix.isComplex()) {
      // Reports need the complex entries, which the grid does not keep; each solve loads the
      // moduli.
      return opened;
    }
    HeldMatrix loaded = hold(input.matrix());
    return new Placed(
        new Input(loaded, input.rowNames(), input.columnNames(), input.rounded()),
        opened.description() + moduli(loaded),
        opened.readSeconds(),
        loaded.loadSeconds());
  }

  private boolean isStored(String file) {
    return standing && file.startsWith(STORED);
  }

  private HeldMatrix pin(String file) {
    return hold(Objects.requireNonNull(grid).matrix(file.substring(STORED.length())));
  }

  private HeldMatrix hold(EntrySource matrix) {
    HeldMatrix one = Objects.requireNonNull(grid).hold(matrix);
    held.add(one);
    return one;
  }

  private static Input named(HeldMatrix stored) {
    Labels labels = stored.labels();
    return new Input(stored, labels.rows(), labels.columns(), labels.rounded());
  }

  private static String describe(HeldMatrix stored) {
    return "version " + stored.manifest().version() + moduli(stored);
  }

  private static String moduli(HeldMatrix matrix) {
    return matrix.manifest().complex() ? ", complex entries kept as moduli" : "";
  }

  @Override
  public Optional<String> gridDescription() {
    return Optional.of(Objects.requireNonNull(reached).description);
  }

  @Override
  public void close() {
    held.forEach(HeldMatrix::close);
    if (reached != null) {
      reached.leave.run();
    }
  }
}
