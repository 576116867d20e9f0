package org.matchgrid.core.internal.match;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.internal.bidding.Review;
import org.matchgrid.core.internal.bidding.WeightedRows;
import org.matchgrid.core.internal.bottleneck.Bottleneck;
import org.matchgrid.core.internal.cardinality.Cardinality;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.engine.Program;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.core.internal.pricing.CorePricing;
import org.matchgrid.core.internal.symmetric.SymmetricForm;
import org.matchgrid.core.internal.symmetric.Symmetry;

/** Runs the chosen method on a matrix in blocks. */
public record MatchProgram(int rows, int columns, MatchOptions options, @Nullable WarmStart start)
    implements Program<RowBlock, MatchResult> {
  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    Weighting weighting = Weighting.of(options, coordinator);
    long entries = weighting.replicate(coordinator);
    if (!options.symmetric()) {
      return solve(coordinator, weighting, entries);
    }
    WeightedRows weights = WeightedRows.onGrid(coordinator, rows, columns);
    Symmetry.require(weights);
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

  /** Prices a core and, if that would pass its limit, goes on in pure rounds from its pairs. */
  private MatchResult exact(Coordinator<RowBlock> coordinator, Weighting weighting, long entries) {
    CorePricing pricing = new CorePricing(coordinator, rows, columns, entries, weighting);
    MatchResult result = pricing.solve(start);
    if (result.optimal() || coordinator.control().stopped()) {
      return weighting.logarithmic() ? pricing.scaled(result) : result;
    }
    WarmStart largest =
        new WarmStart(
            result.pairs().columnOfRow(),
            columns,
            start == null ? new double[0] : start.columnDuals());
    return approximation(coordinator, entries)
        .solve(Method.AUCTION, largest)
        .withNote("A proof would have passed the core limit, so an auction finished the solve.");
  }

  private Approximation approximation(Coordinator<RowBlock> coordinator, long entries) {
    return new Approximation(WeightedRows.onGrid(coordinator, rows, columns), entries, options);
  }
}
