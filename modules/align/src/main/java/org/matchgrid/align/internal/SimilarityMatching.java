package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertArrays;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.RowSolver;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;

/** Matches every row of a similarity from its factors, on the engine of the run. */
final class SimilarityMatching {
  private SimilarityMatching() {}

  /** Returns a matching of all rows, also at the time limit. */
  static MatchResult solve(LowRank similarity, double gap, RunOptions run) {
    int rows = similarity.left().numRows;
    int columns = similarity.right().numRows;
    if (rows == 0) {
      Proof empty = new Proof(Cover.allRows(0, columns), new double[0], new double[columns]);
      return MatchResult.proved(Pairs.none(0, columns), 0, 0, empty);
    }
    SortedGuess guess = SortedGuess.of(similarity);
    // Half of the gap goes to the auction. Dropped components count twice: in total and bound.
    int depth = depth(similarity, gap / 5 * Vectors.sum(similarity.cells(guess.columnOfRow())));
    double dropped = similarity.tail(depth);
    Goal goal = Goal.largest().within(gap / 2).from(guess.prices());
    Solution solution = RowSolver.solve(blocks(similarity, depth, run), goal, run);
    boolean full = Arrays.stream(solution.columnOfRow()).allMatch(column -> column >= 0);
    int[] columnOfRow = full ? solution.columnOfRow() : guess.columnOfRow();
    Pairs pairs = Pairs.of(columnOfRow, columns);
    long entries = (long) rows * columns;
    double total = Vectors.sum(similarity.cells(columnOfRow));
    if (!solution.optimal() || dropped > 0) {
      return MatchResult.unproved(pairs, entries, total, solution.bound() + dropped)
          .with(solution.costs());
    }
    Proof proof =
        new Proof(Cover.allRows(rows, columns), solution.rowDuals(goal), solution.prices());
    return MatchResult.proved(pairs, entries, total, proof).with(solution.costs());
  }

  /** Returns the same matching with rows and columns swapped. */
  static MatchResult transposed(MatchResult matching) {
    Proof proof = matching.proof();
    return new MatchResult(
        matching.pairs().transposed(),
        matching.entries(),
        matching.objective(),
        matching.bound(),
        proof == null ? null : new Proof(proof.cover().transposed(), proof.v(), proof.u()),
        null,
        matching.notes(),
        matching.report());
  }

  /** Returns how many components, in whole strides, leave out no more than the allowed weight. */
  private static int depth(LowRank similarity, double allowed) {
    int depth = FactorRows.STRIDE;
    while (depth < similarity.rank() && (allowed <= 0 || similarity.tail(depth) > allowed)) {
      depth += FactorRows.STRIDE;
    }
    return depth;
  }

  private static List<CostRows> blocks(LowRank similarity, int depth, RunOptions run) {
    double[][] left = DConvertArrays.convert(similarity.left());
    Arrays.setAll(left, row -> Arrays.copyOf(left[row], depth));
    double[][] right = new double[depth][similarity.right().numRows];
    for (int k = 0; k < Math.min(depth, similarity.rank()); k++) {
      right[k] = CommonOps_DDRM.extractColumn(similarity.right(), k, null).data;
    }
    return RowSolver.cut(
        left.length,
        1,
        run,
        (from, to) -> new FactorRows(from, Arrays.copyOfRange(left, from, to), right));
  }
}
