package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Pairs with amounts.
 *
 * @param pairs with their weights; columns ascend within a row
 * @param amount one for each entry of the pairs
 */
public record Shares(RowBlock pairs, long[] amount) implements Serializable {
  /** Returns no pairs. */
  public static Shares none(int rows, int columns) {
    return new Shares(RowBuilder.empty(rows, columns), new long[0]);
  }

  /** Sorts pairs that are listed in any order; there are as many as amounts. */
  public static Shares of(
      int rows, int columns, int[] row, int[] column, long[] amount, double[] weight) {
    int[] listed = new int[amount.length];
    Arrays.setAll(listed, k -> k);
    int[] start = new int[rows + 1];
    int[] order = sorted(sorted(listed, column, new int[columns + 1]), row, start);
    int[] sortedColumn = new int[order.length];
    long[] sortedAmount = new long[order.length];
    for (int k = 0; k < order.length; k++) {
      sortedColumn[k] = column[order[k]];
      sortedAmount[k] = amount[order[k]];
    }
    return new Shares(
        new RowBlock(0, columns, start, sortedColumn, Vectors.picked(weight, order)), sortedAmount);
  }

  /** A stable counting sort, which leaves in {@code start} where each key begins. */
  private static int[] sorted(int[] items, int[] key, int[] start) {
    for (int item : items) {
      start[key[item]]++;
    }
    for (int k = 1; k < start.length; k++) {
      start[k] += start[k - 1];
    }
    int[] sorted = new int[items.length];
    for (int k = items.length - 1; k >= 0; k--) {
      sorted[--start[key[items[k]]]] = items[k];
    }
    return sorted;
  }

  public int size() {
    return amount.length;
  }

  /** Returns the row of each pair. */
  public int[] rowOfPair() {
    int[] row = new int[size()];
    for (int i = 0; i < pairs.rows(); i++) {
      Arrays.fill(row, pairs.start()[i], pairs.start()[i + 1], i);
    }
    return row;
  }

  /** Returns the place of a pair, or a negative number. */
  public int find(int row, int column) {
    return Arrays.binarySearch(pairs.column(), pairs.start()[row], pairs.start()[row + 1], column);
  }

  public long[] rowLoads() {
    return loads(rowOfPair(), amount, pairs.rows());
  }

  public long[] columnLoads() {
    return loads(pairs.column(), amount, pairs.columns());
  }

  /** Adds up amounts by their row, or by their column. */
  static long[] loads(int[] end, long[] amount, int count) {
    long[] loads = new long[count];
    for (int k = 0; k < amount.length; k++) {
      loads[end[k]] = Quota.plus(loads[end[k]], amount[k]);
    }
    return loads;
  }

  /** Returns each pair's weight times its amount. */
  public double[] products() {
    double[] products = new double[size()];
    Arrays.setAll(products, k -> amount[k] * pairs.value()[k]);
    return products;
  }

  /** Returns the least weight of a pair, or infinity if there is none. */
  public double lightest() {
    return Vectors.least(Arrays.copyOf(pairs.value(), size()));
  }

  public Shares withWeights(double[] weights) {
    return new Shares(pairs.withValues(weights), amount);
  }

  public Shares transposed() {
    return of(pairs.columns(), pairs.rows(), pairs.column(), rowOfPair(), amount, pairs.value());
  }

  /** Returns the pairs that lie within some rows and columns, of which -1 stands for a new one. */
  public Shares picked(int[] rows, int[] columns) {
    int[] newRow = Rearranged.places(rows, pairs.rows());
    int[] newColumn = Rearranged.places(columns, pairs.columns());
    int[] row = rowOfPair();
    int[] column = new int[size()];
    long[] kept = new long[size()];
    double[] weight = new double[size()];
    int count = 0;
    for (int k = 0; k < row.length; k++) {
      row[count] = newRow[row[k]];
      column[count] = newColumn[pairs.column()[k]];
      kept[count] = amount[k];
      weight[count] = pairs.value()[k];
      count += row[count] >= 0 && column[count] >= 0 ? 1 : 0;
    }
    return of(rows.length, columns.length, row, column, Arrays.copyOf(kept, count), weight);
  }
}
