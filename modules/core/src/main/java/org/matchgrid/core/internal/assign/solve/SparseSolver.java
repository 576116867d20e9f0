package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.CoreBuilder;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.exact.ExactMatching;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Puts sparse costs to the exact matching kernel. */
public final class SparseSolver {
  private SparseSolver() {}

  /** Solves a table with no more rows than columns. */
  static Answer solve(RowBlock costs, Goal goal, Control control) {
    if (goal.optional()) {
      return withOptingOut(costs, goal, control);
    }
    double[] weight = new double[costs.entries()];
    Arrays.setAll(weight, e -> goal.sign() * costs.value()[e]);
    MatchResult result = ExactMatching.solve(costs.withValues(weight), control);
    return new Answer(result.pairs(), result.proof(), result.bound());
  }

  /** Returns each row's column, or -1, in the matching that trades no weight for more pairs. */
  public static int[] heaviestOfAnySize(RowBlock weights, Control control) {
    return withOptingOut(weights, Goal.largest().orElse(0), control).pairs().columnOfRow();
  }

  /** Gives each row a column of its own, and drops the entries that are worse than that. */
  private static Answer withOptingOut(RowBlock costs, Goal goal, Control control) {
    int columns = costs.columns();
    CoreBuilder core =
        new CoreBuilder(costs.rows(), columns + costs.rows(), costs.entries() + costs.rows());
    for (int i = 0; i < costs.rows(); i++) {
      for (int e = costs.start()[i]; e < costs.start()[i + 1]; e++) {
        if (goal.sign() * costs.value()[e] >= goal.optOut()) {
          core.add(costs.column()[e], goal.sign() * costs.value()[e]);
        }
      }
      core.add(columns + i, goal.optOut());
      core.endRow();
    }
    MatchResult result = ExactMatching.solve(core.build(), control);
    int[] mate = Arrays.stream(result.columnOfRow()).map(j -> j < columns ? j : -1).toArray();
    Proof proof = result.proof();
    if (proof == null) {
      return Answer.unproved(Pairs.of(mate, columns));
    }
    double[] prices = Arrays.copyOf(proof.v(), columns);
    double[] cells = Vectors.matchedValues(costs, mate);
    return Answer.of(new Solution(mate, cells, Double.NaN, true, prices, RunCosts.NONE), goal);
  }
}
