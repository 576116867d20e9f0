package org.matchgrid.core.internal.assign.solve;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;

/**
 * An assignment on its way back through the steps that reshaped its table.
 *
 * @param proof in terms of weights; null if the assignment is not proved
 * @param bound without a proof, a weight that no assignment exceeds
 */
record Answer(Pairs pairs, @Nullable Proof proof, double bound) {
  static Answer proved(Pairs pairs, Proof proof) {
    return new Answer(pairs, proof, Double.POSITIVE_INFINITY);
  }

  static Answer unproved(Pairs pairs) {
    return new Answer(pairs, null, Double.POSITIVE_INFINITY);
  }

  /** Reads the rows' duals off the pairs and prices of a table with no more rows than columns. */
  static Answer of(Solution solution, Goal goal) {
    int[] mate = solution.columnOfRow();
    double[] v = solution.prices();
    Pairs pairs = Pairs.of(mate, v.length);
    if (!solution.optimal()) {
      // With opting out, the bound is on a total that the objective does not report.
      return goal.optional()
          ? unproved(pairs)
          : new Answer(pairs, null, goal.sign() * solution.bound());
    }
    double[] u = solution.rowDuals(goal);
    Cover cover =
        goal.optional()
            ? new Cover(new boolean[u.length], new boolean[v.length])
            : Cover.allRows(u.length, v.length);
    return proved(pairs, new Proof(cover, u, v));
  }

  Answer transposed() {
    return new Answer(pairs.transposed(), proof == null ? null : proof.transposed(), bound);
  }

  double[] cells(Table table) {
    return table.cells(pairs.columnOfRow());
  }
}
