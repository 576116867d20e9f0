package org.matchgrid.align.internal;

import java.util.Arrays;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/** Checks and scales the user's scores. */
final class Prior {
  private Prior() {}

  /** Returns the positive scores, scaled to add up to 1. */
  static RowBlock normalized(Matrix scores, Graph first, Graph second) {
    if (scores.rows() != first.nodes() || scores.columns() != second.nodes()) {
      throw new InputException(
          "the prior is %s by %s, but the networks have %s and %s nodes"
              .formatted(scores.rows(), scores.columns(), first.nodes(), second.nodes()));
    }
    RowBlock prior = RowBlock.of(scores).withoutZeros();
    double largest = 0;
    for (int row = 0; row < prior.rows(); row++) {
      for (int e = prior.start()[row]; e < prior.start()[row + 1]; e++) {
        double score = prior.value()[e];
        if (score < 0) {
          throw new InputException(
              "the prior score of '%s' and '%s' is %s, but scores must not be negative"
                  .formatted(first.names().get(row), second.names().get(prior.column()[e]), score));
        }
        largest = Math.max(largest, score);
      }
    }
    if (largest == 0) {
      throw new InputException("the prior has no positive score");
    }
    // Two divisions, as the sum of the raw scores could overflow.
    RowBlock bounded = divided(prior, largest);
    return divided(bounded, Vectors.sum(bounded.value()));
  }

  static RowBlock divided(RowBlock prior, double divisor) {
    return prior.withValues(
        Arrays.stream(prior.value(), 0, prior.entries()).map(score -> score / divisor).toArray());
  }
}
