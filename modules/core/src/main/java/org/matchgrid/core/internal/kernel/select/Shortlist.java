package org.matchgrid.core.internal.kernel.select;

import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Seeker;

/** Keeps the best columns of each row that a {@link Question} names, best first. For one thread. */
public final class Shortlist extends Seeker {
  private final Question question;
  private final Answers answers;
  private final double utmost;
  private final int[] column;
  private final double[] worths;
  private final double[] weights;
  private int size;

  /** Where the lists of one task go, in the order of the question. */
  private static final class Answers {
    final RowBuilder entries;
    final double[] ceiling;
    final int first;
    int opened;
    int closed;

    Answers(int first, int count, int columns, int expectedEntries) {
      this.first = first;
      entries = new RowBuilder(count, columns, expectedEntries);
      ceiling = new double[count];
    }
  }

  private Shortlist(Question question, Prices prices, Answers answers) {
    super(question.sign(), prices);
    this.question = question;
    this.answers = answers;
    utmost = question.heaviest() - prices.least(1);
    column = new int[question.width()];
    worths = new double[question.width()];
    weights = new double[question.width()];
  }

  /** Answers for the question's rows from position {@code from} up to {@code to}. */
  static Picked answer(Question question, Prices prices, Rows block, int from, int to) {
    int expected = block instanceof DenseRows ? (to - from) * question.width() : 0;
    Answers answers = new Answers(from, to - from, block.columns(), expected);
    // Rows of a group start at the same column, so they must not outnumber a shortlist.
    int together = Math.min(Spread.LEAST_TASK_ROWS, question.width() / 2);
    new RowGroup(block, together, question.salt(), () -> new Shortlist(question, prices, answers))
        .scan(from, to, k -> question.rows()[k]);
    return new Picked(
        Arrays.copyOfRange(question.rows(), from, to), answers.entries.build(), answers.ceiling);
  }

  @Override
  protected void open(int row) {
    size = 0;
    aim(prices(), question.floors()[answers.first + answers.opened++], utmost);
  }

  @Override
  protected void hit(int j, double weight, double worth) {
    int at = size < column.length ? size++ : size - 1;
    for (; at > 0 && worths[at - 1] < worth; at--) {
      column[at] = column[at - 1];
      worths[at] = worths[at - 1];
      weights[at] = weights[at - 1];
    }
    column[at] = j;
    worths[at] = worth;
    weights[at] = weight;
    if (size == column.length) {
      raise(worths[size - 1] + question.slack());
    }
  }

  @Override
  protected void close(int row) {
    for (int k = 0; k < size; k++) {
      answers.entries.add(column[k], weights[k]);
    }
    answers.entries.endRow();
    answers.ceiling[answers.closed++] = bar();
  }
}
