package org.matchgrid.core.internal.exact;

import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Makes a market with spare columns square, for when their prices may have to fall as well as rise.
 *
 * <p>The <em>loose</em> part is the columns that some full matching leaves free, with their rows.
 * The square market has the matrix, the transpose of that part, and a link of weight 0 from each
 * loose column to its own image, which spare columns take. In an optimum both copies of the part
 * are optimal, and the mean of their duals proves it: the links make those means at least 0, and 0
 * on spare columns. The other columns are always matched, so their prices can rise together.
 */
final class Mirror {
  private final Market market;
  private final Market square;
  private final int[] looseRows;
  private final int[] looseColumns;

  /** Its rows are the loose ones; its columns are the others. */
  private final Cover cover;

  /** Builds the square market with the same pairs and prices. */
  Mirror(Market market, Cover cover) {
    this.market = market;
    this.cover = cover;
    RowBlock weights = market.weights();
    Part image = Part.of(weights, cover, true).transposed();
    looseRows = image.columns();
    looseColumns = image.rows();
    square = Market.open(joined(weights, image.weights()));
    copyState();
  }

  Market square() {
    return square;
  }

  private RowBlock joined(RowBlock weights, RowBlock image) {
    int rows = weights.rows();
    int entries = weights.entries();
    int[] start = new int[rows + image.rows() + 1];
    int[] column = new int[Math.addExact(entries, image.entries() + image.rows())];
    double[] weight = new double[column.length];
    System.arraycopy(weights.start(), 0, start, 0, rows + 1);
    System.arraycopy(weights.column(), 0, column, 0, entries);
    System.arraycopy(weights.value(), 0, weight, 0, entries);
    for (int k = 0; k < image.rows(); k++) {
      column[entries++] = looseColumns[k];
      for (int e = image.start()[k]; e < image.start()[k + 1]; e++) {
        column[entries] = weights.columns() + image.column()[e];
        weight[entries++] = image.value()[e];
      }
      start[rows + k + 1] = entries;
    }
    return new RowBlock(0, start.length - 1, start, column, weight);
  }

  private void copyState() {
    int rows = market.rows();
    int columns = market.price().length;
    System.arraycopy(market.price(), 0, square.price(), 0, columns);
    System.arraycopy(market.pairs().columnOfRow(), 0, square.pairs().columnOfRow(), 0, rows);
    System.arraycopy(market.pairs().rowOfColumn(), 0, square.pairs().rowOfColumn(), 0, columns);
    int[] imageOfRow = new int[rows];
    for (int k = 0; k < looseRows.length; k++) {
      imageOfRow[looseRows[k]] = columns + k;
      square.price()[columns + k] = market.profit()[looseRows[k]];
    }
    for (int k = 0; k < looseColumns.length; k++) {
      int owner = market.pairs().rowOfColumn()[looseColumns[k]];
      square.pairs().link(rows + k, owner < 0 ? looseColumns[k] : imageOfRow[owner]);
    }
  }

  /** Hands the square market's pairs and duals back to the market. */
  void copyBack() {
    int rows = market.rows();
    double[] price = market.price();
    double[] profit = market.profit();
    System.arraycopy(square.pairs().columnOfRow(), 0, market.pairs().columnOfRow(), 0, rows);
    System.arraycopy(
        square.pairs().rowOfColumn(), 0, market.pairs().rowOfColumn(), 0, price.length);
    System.arraycopy(square.profit(), 0, profit, 0, rows);
    System.arraycopy(square.price(), 0, price, 0, price.length);
    for (int k = 0; k < looseRows.length; k++) {
      profit[looseRows[k]] = (profit[looseRows[k]] + square.price()[price.length + k]) / 2;
    }
    for (int k = 0; k < looseColumns.length; k++) {
      int j = looseColumns[k];
      int owner = square.pairs().rowOfColumn()[j];
      boolean spare = owner < 0 || owner >= rows;
      market.pairs().rowOfColumn()[j] = spare ? -1 : owner;
      price[j] = spare ? 0 : Math.max(0, price[j] + square.profit()[rows + k]) / 2;
    }
    raiseTheRest();
  }

  /** Makes the other columns cost at least 0, and too much for the loose rows. */
  private void raiseTheRest() {
    RowBlock weights = market.weights();
    double[] price = market.price();
    int[] rest = Cover.indices(cover.column(), true);
    double rise = 0;
    for (int j : rest) {
      rise = Math.max(rise, -price[j]);
    }
    for (int i : looseRows) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        if (cover.column()[weights.column()[e]]) {
          rise =
              Math.max(rise, weights.value()[e] - price[weights.column()[e]] - market.profit()[i]);
        }
      }
    }
    for (int j : rest) {
      price[j] += rise;
    }
    for (int i : Cover.indices(cover.row(), false)) {
      market.profit()[i] -= rise;
    }
  }
}
