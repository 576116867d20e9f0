package org.matchgrid.grid.internal;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.grid.MatchJob;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Coverage;
import org.matchgrid.grid.internal.job.Order;
import org.matchgrid.grid.internal.job.PointProgram;
import org.matchgrid.grid.internal.job.SubmittedJob;
import org.matchgrid.grid.internal.store.Labels;

/**
 * Starts a solve without waiting for it. It stands in as the engine of an ordinary solve, so that
 * the checks and the program are the same, and leaves that call where it would begin to wait.
 */
public final class Submission implements BlockEngine {
  private final HazelcastGrid grid;
  private final String name;
  private final Supplier<Labels> labels;
  private MatchOptions match = MatchOptions.defaults();
  private @Nullable AssignOptions assign;
  private final List<String> notes = new ArrayList<>();

  /** Prepares one job. The names are asked for last, and only if the input is not stored. */
  public Submission(HazelcastGrid grid, String name, Supplier<Labels> labels) {
    HazelcastGrid.requireName(name, "a job");
    this.grid = grid;
    this.name = name;
    this.labels = labels;
  }

  public MatchJob match(EntrySource matrix, MatchOptions options, RunOptions run) {
    match = options;
    if (KeptMatrix.areCosts(matrix)) {
      notes.add(MatchResult.COSTS_MAXIMISED);
    }
    return started(() -> Matchings.match(matrix, options, run.withEngine(this)));
  }

  /** Any costs but those of points go to the members as entries, so that one program does all. */
  public MatchJob assign(Costs costs, AssignOptions options, RunOptions run) {
    if (!options.isOneToOne()) {
      throw new InputException(
          "a job assigns one to one; it takes no capacities, minimums or bottleneck");
    }
    options.requireSize(costs.rows(), costs.columns());
    assign = options;
    if (costs instanceof PointTable points) {
      try (HeldMatrix names = grid.hold(SparseMatrix.of(new double[0][0]), labels)) {
        return start(names, new PointProgram(points, options), run);
      }
    }
    Costs entries = new StreamedCosts(costs, costs.rows(), costs.columns(), costs::get);
    return started(() -> Assignments.assign(entries, options, run.withEngine(this)));
  }

  private static MatchJob started(Supplier<Matching> solve) {
    try {
      throw new IllegalStateException("no program ran on the grid for " + solve.get());
    } catch (Started started) {
      return started.job;
    }
  }

  private MatchJob start(HeldMatrix held, Program<?, ?> program, RunOptions options) {
    Cluster cluster = grid.cluster();
    notes.addAll(Coverage.gaps(cluster, held.manifest().backups()));
    Order order = new Order(match, assign, held.manifest().labels(), notes);
    return SubmittedJob.submit(
        cluster, grid.tuning(), name, held.lease(), held.blocks(), program, order, options);
  }

  @Override
  public int members() {
    return grid.members();
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    return grid.store(blocks);
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    HeldMatrix held = grid.hold(matrix, labels);
    return held.rows(
        new BlockSet<>() {
          @Override
          public <T extends Serializable> Outcome<T> run(
              Program<RowBlock, T> program, RunOptions options) {
            throw new Started(start(held, program, options));
          }

          @Override
          public void close() {
            held.close();
          }
        });
  }

  /** Carries the handle out of the solve. */
  private static final class Started extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient MatchJob job;

    Started(MatchJob job) {
      this.job = job;
    }
  }
}
