package org.matchgrid.core.internal.sparse.table;

import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * Which pairs are forbidden beyond those that the costs forbid.
 *
 * @param least the smallest cost that is allowed
 * @param most the largest
 * @param listed forbidden pairs, ascending; the row is the high half of each
 */
public record Mask(double least, double most, long[] listed) implements Serializable {
  /** Forbids nothing. */
  public static final Mask NONE =
      new Mask(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, new long[0]);

  /** Returns the mask of a user's limits for a table, or refuses a pair that it does not have. */
  public static Mask of(double least, double most, int[] rows, int[] columns, Table table) {
    long[] listed = new long[rows.length];
    for (int k = 0; k < listed.length; k++) {
      int i = rows[k];
      int j = columns[k];
      if (i < 0 || i >= table.rows() || j < 0 || j >= table.columns()) {
        throw new InputException(
            "the forbidden pair of row %d and column %d (counting from 0) is not in a table of %d by %d"
                .formatted(i, j, table.rows(), table.columns()));
      }
      listed[k] = key(i, j);
    }
    return new Mask(least, most, Arrays.stream(listed).sorted().distinct().toArray());
  }

  private static long key(int row, int column) {
    return ((long) row << 32) + column;
  }

  /** Returns whether nothing is forbidden. */
  public boolean isEmpty() {
    return !hasLimit() && listed.length == 0;
  }

  /** Returns whether some costs are forbidden. */
  public boolean hasLimit() {
    return least > Double.NEGATIVE_INFINITY || most < Double.POSITIVE_INFINITY;
  }

  /** Returns this mask, forbidding also the cells that weigh less than a floor, under some sign. */
  public Mask atLeast(double weight, double sign) {
    return sign > 0
        ? new Mask(Math.max(least, weight), most, listed)
        : new Mask(least, Math.min(most, -weight), listed);
  }

  /** Returns whether a cost is within the limits. NaN is, and is left to be refused. */
  boolean allows(double cell) {
    return !(cell < least || cell > most);
  }

  /** Returns a cell, or infinity if its pair is forbidden. */
  public double apply(int row, int column, double cell) {
    return !allows(cell) || Arrays.binarySearch(listed, key(row, column)) >= 0
        ? Double.POSITIVE_INFINITY
        : cell;
  }

  /** Does the same for part of a row, into a buffer that may be the cells themselves. */
  double[] apply(int row, double[] cells, int from, int to, double[] buffer) {
    for (int j = from; j < to; j++) {
      buffer[j] = allows(cells[j]) ? cells[j] : Double.POSITIVE_INFINITY;
    }
    for (int k = before(row, from), end = before(row, to); k < end; k++) {
      buffer[(int) listed[k]] = Double.POSITIVE_INFINITY;
    }
    return buffer;
  }

  /** Returns the allowed entries of sparse rows. */
  public RowBlock apply(RowBlock whole) {
    if (isEmpty()) {
      return whole;
    }
    RowBuilder kept = new RowBuilder(whole.rows(), whole.columns(), 0);
    for (int i = 0; i < whole.rows(); i++) {
      for (int e = whole.start()[i]; e < whole.start()[i + 1]; e++) {
        if (!Double.isInfinite(apply(whole.firstRow() + i, whole.column()[e], whole.value()[e]))) {
          kept.add(whole.column()[e], whole.value()[e]);
        }
      }
      kept.endRow();
    }
    RowBlock rows = kept.build();
    return new RowBlock(
        whole.firstRow(), rows.columns(), rows.start(), rows.column(), rows.value());
  }

  /** Returns how many listed pairs come before a pair. */
  int before(int row, int column) {
    int at = Arrays.binarySearch(listed, key(row, column));
    return at < 0 ? ~at : at;
  }

  /** Returns the mask of the rows from {@code from} up to {@code to}, numbered as before. */
  Mask slice(int from, int to) {
    return new Mask(least, most, Arrays.copyOfRange(listed, before(from, 0), before(to, 0)));
  }

  Mask transposed() {
    return new Mask(
        least,
        most,
        Arrays.stream(listed).map(pair -> Long.rotateLeft(pair, 32)).sorted().toArray());
  }

  /** Returns the mask of some rows and columns of a table, in the order given. */
  Mask picked(int[] rows, int[] columns, Table table) {
    int[] newRow = Rearranged.places(rows, table.rows());
    int[] newColumn = Rearranged.places(columns, table.columns());
    long[] kept =
        Arrays.stream(listed)
            .filter(pair -> newRow[(int) (pair >> 32)] >= 0 && newColumn[(int) pair] >= 0)
            .map(pair -> key(newRow[(int) (pair >> 32)], newColumn[(int) pair]))
            .sorted()
            .toArray();
    return new Mask(least, most, kept);
  }
}
