package org.matchgrid.align.internal;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * What refinement maximises: the conserved edges plus the bonus of each pair.
 *
 * @param bonus the prior in units of edges, with ascending columns
 * @param ceiling a score that no alignment beats
 */
record Score(Graph rows, Graph columns, RowBlock bonus, double ceiling) {
  /** At alpha 0 the edges still break the prior's ties. */
  private static final double LEAST_ALPHA = 1e-9;

  /** Returns the score of conserving edges alone. */
  static Score edges(Graph rows, Graph columns) {
    RowBlock none =
        new RowBlock(0, columns.nodes(), new int[rows.nodes() + 1], new int[0], new double[0]);
    return new Score(rows, columns, none, Math.min(rows.edges(), columns.edges()));
  }

  /**
   * Returns the score in which conserving every edge is to giving every row its best prior score as
   * {@code alpha} is to {@code 1 - alpha}.
   */
  static Score blend(Graph rows, Graph columns, RowBlock prior, double alpha) {
    if (alpha == 1) {
      return edges(rows, columns);
    }
    double best = 0;
    for (int row = 0; row < prior.rows(); row++) {
      best +=
          Arrays.stream(prior.value(), prior.start()[row], prior.start()[row + 1]).max().orElse(0);
    }
    int edges = Math.min(rows.edges(), columns.edges());
    double worth = Math.max(edges, 1) * (1 - alpha) / Math.max(alpha, LEAST_ALPHA);
    return new Score(rows, columns, Prior.divided(prior, best / worth), edges + worth);
  }

  double bonus(int row, int column) {
    int e = Arrays.binarySearch(bonus.column(), bonus.start()[row], bonus.start()[row + 1], column);
    return e < 0 ? 0 : bonus.value()[e];
  }

  double of(int[] columnOfRow) {
    double score = Overlap.of(rows, columns, columnOfRow).conservedEdges();
    for (int row = 0; row < columnOfRow.length; row++) {
      score += bonus(row, columnOfRow[row]);
    }
    return score;
  }
}
