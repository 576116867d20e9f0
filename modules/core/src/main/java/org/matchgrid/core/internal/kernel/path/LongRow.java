package org.matchgrid.core.internal.kernel.path;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * What searches know of a very long row: a shortlist of its best entries, and what the others can
 * be worth. It holds as long as prices only rise. Such a row is a short cut to every free column,
 * so without the list a large share of all searches would read the whole of it.
 */
final class LongRow {
  private static final double LOWEST = Double.NEGATIVE_INFINITY;

  /** A shorter row lists only its own column. */
  private static final int LISTED_FROM = 1 << 10;

  /** The list is about so many roots of the row's length, and at most twice that. */
  private static final int ROOTS = 4;

  /** The listed entries. */
  final int[] column;

  final double[] weight;
  int size;

  /** A worth that no column but the row's own exceeds; infinite if none is known. */
  double second = Double.POSITIVE_INFINITY;

  /** A worth that no column off the list exceeds. */
  double rest = Double.POSITIVE_INFINITY;

  /** The last search that has read the list. */
  long readBy = -1;

  private final RowBlock weights;
  private final Solution solution;
  private final int i;

  LongRow(RowBlock weights, Solution solution, int i) {
    this.weights = weights;
    this.solution = solution;
    this.i = i;
    int length = weights.start()[i + 1] - weights.start()[i];
    column = new int[1 + (length < LISTED_FROM ? 0 : 2 * ROOTS * (int) Math.sqrt(length))];
    weight = new double[column.length];
  }

  /** Reads the whole row for a new list. Of the entries that tie, it takes free columns. */
  void renew() {
    int[] all = weights.column();
    double[] value = weights.value();
    double[] price = solution.price();
    int[] rowOfColumn = solution.pairs().rowOfColumn();
    double bar = bar();
    int mate = solution.pairs().columnOfRow()[i];
    double others = LOWEST;
    size = 0;
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      double worth = value[e] - price[all[e]];
      if (worth >= bar && size < column.length - 1 && (worth > bar || rowOfColumn[all[e]] < 0)) {
        column[size] = all[e];
        weight[size++] = value[e];
      } else if (worth > others && all[e] != mate) {
        others = worth;
      }
    }
    rest = others;
    addOwn(mate);
    review();
  }

  /** The row may leave its column, so that is always listed. */
  private void addOwn(int mate) {
    for (int k = 0; k < size; k++) {
      if (column[k] == mate) {
        return;
      }
    }
    column[size] = mate;
    weight[size++] = weights.value()[weights.find(i, mate)];
  }

  /** Works out the second best worth from the list. */
  void review() {
    int mate = solution.pairs().columnOfRow()[i];
    double best = rest;
    for (int k = 0; k < size; k++) {
      double worth = weight[k] - solution.price()[column[k]];
      best = worth > best && column[k] != mate ? worth : best;
    }
    second = best;
  }

  /** Returns about the worth that so many entries exceed as are to be listed, by a sample. */
  private double bar() {
    if (column.length == 1) {
      return Double.POSITIVE_INFINITY;
    }
    int from = weights.start()[i];
    int step = column.length / (2 * ROOTS);
    double[] sample = new double[(weights.start()[i + 1] - from) / step];
    for (int k = 0, e = from; k < sample.length; k++, e += step) {
      sample[k] = weights.value()[e] - solution.price()[weights.column()[e]];
    }
    Arrays.sort(sample);
    return sample[sample.length - ROOTS];
  }
}
