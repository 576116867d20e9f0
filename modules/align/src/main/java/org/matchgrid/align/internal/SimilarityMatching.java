package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.ops.DConvertArrays;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.dispatch.DenseProgram;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Vectors;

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
    Goal goal = Goal.of(Weighting.GAINS).within(gap / 2);
    long entries = (long) rows * columns;
    MatchResult result =
        DenseProgram.solve(
            blocks(similarity, depth, run), goal, Census.ofAny(entries), guess.prices(), run);
    if (result.optimal() && dropped == 0) {
      return result;
    }
    double total = Vectors.sum(similarity.cells(result.columnOfRow()));
    double guessed = Vectors.sum(similarity.cells(guess.columnOfRow()));
    Pairs pairs = guessed > total ? Pairs.of(guess.columnOfRow(), columns) : result.pairs();
    return MatchResult.unproved(pairs, entries, Math.max(total, guessed), result.bound() + dropped)
        .with(result.report());
  }

  /** Returns how many components, in whole strides, leave out no more than the allowed weight. */
  private static int depth(LowRank similarity, double allowed) {
    int depth = FactorRows.STRIDE;
    while (depth < similarity.rank() && (allowed <= 0 || similarity.tail(depth) > allowed)) {
      depth += FactorRows.STRIDE;
    }
    return depth;
  }

  private static List<DenseRows> blocks(LowRank similarity, int depth, RunOptions run) {
    double[][] left = DConvertArrays.convert(similarity.left());
    Arrays.setAll(left, row -> Arrays.copyOf(left[row], depth));
    double[][] right = new double[depth][similarity.right().numRows];
    for (int k = 0; k < Math.min(depth, similarity.rank()); k++) {
      right[k] = CommonOps_DDRM.extractColumn(similarity.right(), k, null).data;
    }
    return DenseProgram.cut(
        left.length,
        1,
        run,
        (from, to) -> new FactorRows(from, Arrays.copyOfRange(left, from, to), right));
  }
}
