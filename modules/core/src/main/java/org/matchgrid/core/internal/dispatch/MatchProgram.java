package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.solver.bottleneck.Bottleneck;
import org.matchgrid.core.internal.solver.cardinality.Cardinality;
import org.matchgrid.core.internal.solver.scaling.ReplicaScaling;
import org.matchgrid.core.internal.solver.symmetric.SymmetricForm;
import org.matchgrid.core.internal.solver.symmetric.Symmetry;
import org.matchgrid.core.internal.solver.weighted.GridSolver;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Shape;

/** Runs the chosen method on a matrix in blocks. */
public record MatchProgram(int rows, int columns, MatchOptions options, @Nullable WarmStart start)
    implements Program<RowBlock, MatchResult> {
  /** Returns what an exact solve needs, for those who do not know the options yet. */
  public static Needs exactNeeds(Size size) {
    return GridSolver.needs(size, true);
  }

  /** The approximate methods and the symmetric form also keep a weight for each stored entry. */
  @Override
  public Needs needs(Size size) {
    if (!isWeighted()) {
      return Program.super.needs(size);
    }
    Needs exact = GridSolver.needs(size, start != null);
    long divisors = options.equilibrate() ? 16L * columns : 0;
    boolean plain = options.method() == Method.EXACT && !options.symmetric();
    long weights = 20 * size.memberEntries() - 12 * Auctioneer.weighedEntries(size);
    return new Needs(
        exact.memberBytes() + divisors + (plain ? 0 : weights),
        exact.coordinatorBytes() + (plain ? 0 : 40L * rows + 16L * columns),
        exact.gatheredEntryBytes());
  }

  private boolean isWeighted() {
    return options.objective() == Objective.PRODUCT || options.objective() == Objective.SUM;
  }

  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    RowBlock whole =
        isWeighted() && options.method() == Method.EXACT ? Alone.whole(coordinator) : null;
    if (whole != null) {
      return LocalMatch.solve(CompressedMatrix.of(whole), options, start, coordinator.control());
    }
    Weighting plain = Weighting.of(options);
    Weighting weighting = options.equilibrate() ? Weighing.equilibrated(plain, coordinator) : plain;
    long entries = Weighing.replicate(weighting, coordinator);
    if (!options.symmetric()) {
      return solve(coordinator, weighting, entries);
    }
    WeightedRows weights = WeightedRows.onGrid(coordinator, rows, columns);
    Symmetry.require(weights, plain.logarithmic());
    return SymmetricForm.of(solve(coordinator, weighting, entries), weights);
  }

  private MatchResult solve(Coordinator<RowBlock> coordinator, Weighting weighting, long entries) {
    return switch (options.objective()) {
      case PRODUCT, SUM ->
          options.method() == Method.EXACT
              ? exact(coordinator, weighting, entries)
              : approximation(coordinator, entries).solve(options.method(), start);
      case BOTTLENECK -> Bottleneck.solve(coordinator, rows, columns, entries);
      case CARDINALITY -> cardinality(coordinator, entries);
    };
  }

  private MatchResult cardinality(Coordinator<RowBlock> coordinator, long entries) {
    int[] surviving =
        start == null
            ? null
            : Review.surviving(WeightedRows.onGrid(coordinator, rows, columns), start.columnOfRow())
                .columnOfRow();
    MatchResult result =
        Cardinality.solve(coordinator, rows, columns, entries, options.keepZeros(), surviving);
    return options.method() == Method.AUTO || options.method() == Method.GRAFT
        ? result
        : result.withNote("Of the cardinality methods only graft runs on a grid, so it was used.");
  }

  private MatchResult exact(Coordinator<RowBlock> coordinator, Weighting weighting, long entries) {
    Spread spread = Spread.onGrid(coordinator, Shape.sparse(rows, columns, entries), 1);
    MatchResult result = GridSolver.solve(coordinator, spread, entries, Goal.of(weighting), start);
    return weighting.logarithmic() ? ReplicaScaling.scaled(coordinator, spread, result) : result;
  }

  private Approximation approximation(Coordinator<RowBlock> coordinator, long entries) {
    return new Approximation(WeightedRows.onGrid(coordinator, rows, columns), entries, options);
  }
}
