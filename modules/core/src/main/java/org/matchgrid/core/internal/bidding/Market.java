package org.matchgrid.core.internal.bidding;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;

/**
 * The state of an auction in which rows bid for columns. Columns bid in its transpose.
 *
 * <p>A pair's weight is its row's profit plus its column's price, and no entry outweighs that sum
 * by more than epsilon. Vertices in the cover must be matched, and entries between two of them are
 * barred. Any other vertex may stay free once its profit or price is down to 0.
 */
public record Market(Pairs pairs, double[] profit, double[] price, Cover cover)
    implements Serializable {

  /** Returns a market in which no vertex has to be matched. */
  public static Market voluntary(Pairs pairs, double[] profit, double[] price) {
    return new Market(
        pairs, profit, price, new Cover(new boolean[profit.length], new boolean[price.length]));
  }

  /** Returns a view of the same arrays with rows and columns swapped. */
  public Market transposed() {
    return new Market(pairs.transposed(), price, profit, cover.transposed());
  }

  /** Returns a market with its own pairs, profits and prices. */
  public Market copy() {
    return new Market(pairs.copy(), profit.clone(), price.clone(), cover);
  }

  /** Returns whether a row that has no column would bid for one. */
  boolean wantsColumn(int row) {
    return cover.row()[row] || profit[row] > 0;
  }

  /** Returns whether a row has to bid. */
  boolean isBidder(int row) {
    return pairs.columnOfRow()[row] < 0 && wantsColumn(row);
  }

  /** Returns the rows that have to bid, ascending. */
  IntArrayList bidders() {
    int[] columnOfRow = pairs.columnOfRow();
    int[] free = new int[columnOfRow.length - pairs.size() + 1];
    int count = 0;
    for (int row = 0; row < columnOfRow.length; row++) {
      free[count] = row;
      count += columnOfRow[row] >>> 31;
    }
    IntArrayList bidders = IntArrayList.wrap(free, count);
    bidders.removeIf(row -> !wantsColumn(row));
    return bidders;
  }

  /** Returns whether an offer beats a column's owner. Of equal offers the lower row's wins. */
  public boolean isBeaten(int column, double offer, int row) {
    return offer > price[column] || (offer == price[column] && row < pairs.rowOfColumn()[column]);
  }

  /** Frees a row and its column, and leaves profit and price as they are. */
  public void release(int row) {
    int column = pairs.columnOfRow()[row];
    if (column >= 0) {
      pairs.rowOfColumn()[column] = -1;
      pairs.columnOfRow()[row] = -1;
    }
  }

  /**
   * Carries out a bid; one for column -1 withdraws the row. Bids of different rows for different
   * columns may be carried out in any order.
   *
   * @return the row that loses the column, or -1
   */
  public int accept(int row, int column, double offer, double kept) {
    release(row);
    profit[row] = kept;
    if (column < 0) {
      return -1;
    }
    int owner = pairs.rowOfColumn()[column];
    if (owner >= 0) {
      pairs.columnOfRow()[owner] = -1;
    }
    pairs.link(row, column);
    price[column] = offer;
    return owner;
  }
}
