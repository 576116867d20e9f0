package org.matchgrid.core.internal.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The one result under construction: pairs, a profit for each row, a price for each column, and the
 * cover that says who must be matched. Every step of a solve changes these arrays in place. Columns
 * act in its transpose.
 *
 * <p>The <em>slack</em> of an entry is its row's profit plus its column's price, less its weight.
 * Exact steps keep <em>complementary slackness</em>: no slack is negative, and pairs have none. An
 * auction keeps that to within epsilon. Entries between two vertices of the cover are barred, and a
 * vertex outside it may stay free once its profit or price is down to 0.
 */
public record Solution(Pairs pairs, double[] profit, double[] price, Cover cover)
    implements Serializable {

  /** Returns a solution with no pairs and no prices, in which the smaller side must be matched. */
  public static Solution open(int rows, int columns) {
    return open(Cover.smallerSide(rows, columns));
  }

  /** Returns a solution with no pairs and no prices. */
  public static Solution open(Cover cover) {
    int rows = cover.row().length;
    int columns = cover.column().length;
    return new Solution(Pairs.none(rows, columns), new double[rows], new double[columns], cover);
  }

  /** Returns a solution in which no vertex has to be matched. */
  public static Solution voluntary(Pairs pairs, double[] profit, double[] price) {
    return new Solution(pairs, profit, price, Cover.none(profit.length, price.length));
  }

  public int rows() {
    return profit.length;
  }

  public int columns() {
    return price.length;
  }

  public boolean hasSpareColumns() {
    return price.length > profit.length;
  }

  /** Returns a view of the same arrays with rows and columns swapped. */
  public Solution transposed() {
    return new Solution(pairs.transposed(), price, profit, cover.transposed());
  }

  /** Returns a view of the same pairs and duals with another cover. */
  public Solution with(Cover other) {
    return new Solution(pairs, profit, price, other);
  }

  /** Returns a solution with its own pairs, profits and prices. */
  public Solution copy() {
    return new Solution(pairs.copy(), profit.clone(), price.clone(), cover);
  }

  /** Takes over the pairs and duals of another solution, but not its cover. */
  public void reset(Solution other) {
    pairs.set(other.pairs);
    System.arraycopy(other.profit, 0, profit, 0, profit.length);
    System.arraycopy(other.price, 0, price, 0, price.length);
  }

  /** Returns what lies within some rows and columns, numbered in the order given. */
  public Solution picked(int[] rows, int[] columns) {
    return new Solution(
        pairs.picked(rows, columns),
        Vectors.picked(profit, rows),
        Vectors.picked(price, columns),
        cover.picked(rows, columns));
  }

  /** Takes over the pairs and duals of what was {@link #picked}; other columns count as none. */
  public void embed(Solution part, int[] rows, int[] columns) {
    for (int j = 0; j < columns.length; j++) {
      int owner = pairs.rowOfColumn()[columns[j]];
      if (owner >= 0) {
        release(owner);
      }
      price[columns[j]] = part.price[j];
    }
    for (int i = 0; i < rows.length; i++) {
      release(rows[i]);
      int j = part.pairs.columnOfRow()[i];
      if (j >= 0 && j < columns.length) {
        pairs.link(rows[i], columns[j]);
      }
      profit[rows[i]] = part.profit[i];
    }
  }

  /**
   * Sets the duals inside the cover from those outside, so that each pair has no slack.
   *
   * @param held the weight of each row's pair
   * @param optOut the dual of a vertex of the cover that is free
   * @return whether the duals of all rows and of all matched columns are finite
   */
  public boolean tighten(double[] held, double optOut) {
    boolean[] covered = cover.column();
    for (int j = 0; j < price.length; j++) {
      if (covered[j] || price[j] <= 0) {
        price[j] = covered[j] ? optOut : 0;
      }
    }
    return tightenPairs(held, optOut);
  }

  private boolean tightenPairs(double[] held, double optOut) {
    boolean[] covered = cover.row();
    int[] columnOfRow = pairs.columnOfRow();
    boolean finite = true;
    for (int i = 0; i < profit.length; i++) {
      int j = columnOfRow[i];
      if (covered[i]) {
        profit[i] = j < 0 ? optOut : held[i] - price[j];
      } else {
        profit[i] = Math.max(0, profit[i]);
        if (j >= 0) {
          price[j] = held[i] - profit[i];
          finite &= Double.isFinite(price[j]);
        }
      }
      finite &= Double.isFinite(profit[i]);
    }
    return finite;
  }

  /** Returns whether a row that has no column would bid for one. */
  public boolean wantsColumn(int row) {
    return cover.row()[row] || profit[row] > 0;
  }

  /** Returns the rows that have to bid, ascending. */
  public IntArrayList bidders() {
    int[] columnOfRow = pairs.columnOfRow();
    int[] free = new int[columnOfRow.length - pairs.size() + 1];
    int count = 0;
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] < 0 && wantsColumn(row)) {
        free[count++] = row;
      }
    }
    return IntArrayList.wrap(free, count);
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
