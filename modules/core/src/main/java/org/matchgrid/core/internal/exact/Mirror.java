package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Makes a market with spare columns square, for when their prices may have to fall as well as rise.
 *
 * <p>The square market has the matrix, its transpose, and a link of weight 0 from each column to
 * its own image, which spare columns take. Both halves of an optimum are optimal, and the mean of
 * the two halves' duals proves it: the links make those means at least 0, and 0 on spare columns.
 */
final class Mirror {
  private Mirror() {}

  /** Returns the square market, with the same pairs and prices in both halves. */
  static Market of(Market market) {
    RowBlock weights = market.weights();
    RowBlock image = weights.transposed();
    int rows = weights.rows();
    int columns = weights.columns();
    int entries = weights.entries();
    int[] start = new int[rows + columns + 1];
    int[] column = new int[Math.toIntExact(2L * entries + columns)];
    double[] weight = new double[column.length];
    System.arraycopy(weights.start(), 0, start, 0, rows + 1);
    System.arraycopy(weights.column(), 0, column, 0, entries);
    System.arraycopy(weights.value(), 0, weight, 0, entries);
    for (int j = 0; j < columns; j++) {
      column[entries++] = j;
      for (int e = image.start()[j]; e < image.start()[j + 1]; e++) {
        column[entries] = columns + image.column()[e];
        weight[entries++] = image.value()[e];
      }
      start[rows + j + 1] = entries;
    }
    Market square = Market.open(new RowBlock(0, rows + columns, start, column, weight));
    System.arraycopy(market.price(), 0, square.price(), 0, columns);
    System.arraycopy(market.profit(), 0, square.price(), columns, rows);
    for (int j = 0; j < columns; j++) {
      int i = market.pairs().rowOfColumn()[j];
      if (i >= 0) {
        square.pairs().link(i, j);
      }
      square.pairs().link(rows + j, i < 0 ? j : columns + i);
    }
    return square;
  }

  /** Takes the pairs of the first half and the mean duals. */
  static void copyBack(Market square, Market market) {
    int rows = market.rows();
    int columns = market.price().length;
    for (int i = 0; i < rows; i++) {
      market.pairs().columnOfRow()[i] = square.pairs().columnOfRow()[i];
      market.profit()[i] = (square.profit()[i] + square.price()[columns + i]) / 2;
    }
    for (int j = 0; j < columns; j++) {
      int owner = square.pairs().rowOfColumn()[j];
      boolean spare = owner < 0 || owner >= rows;
      market.pairs().rowOfColumn()[j] = spare ? -1 : owner;
      market.price()[j] =
          spare ? 0 : Math.max(0, square.price()[j] + square.profit()[rows + j]) / 2;
    }
  }
}
