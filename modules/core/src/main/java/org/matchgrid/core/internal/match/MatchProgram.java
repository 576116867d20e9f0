package org.matchgrid.core.internal.match;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.engine.Program;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.core.internal.pricing.CorePricing;

/** Runs the chosen method on a matrix in blocks. */
public record MatchProgram(int rows, int columns, MatchOptions options, @Nullable WarmStart start)
    implements Program<RowBlock, MatchResult> {
  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    Weighting weighting = Weighting.of(options, coordinator);
    long entries = weighting.replicate(coordinator);
    CorePricing pricing = new CorePricing(coordinator, rows, columns, entries, weighting);
    MatchResult result = pricing.solve(start);
    return weighting.logarithmic() ? pricing.scaled(result) : result;
  }
}
