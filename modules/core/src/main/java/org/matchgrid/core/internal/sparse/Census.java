package org.matchgrid.core.internal.sparse;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/**
 * What one pass over some rows tells.
 *
 * @param least no entry is below it; NaN if an entry is
 * @param greatest no entry is above it
 */
public record Census(long entries, double least, double greatest) implements Serializable {
  /** The census of no entries. */
  public static final Census NONE =
      new Census(0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Returns the census of entries of which only the number is known. */
  public static Census ofAny(long entries) {
    return new Census(entries, -Double.MAX_VALUE, Double.MAX_VALUE);
  }

  /** Returns the census of the finite numbers in part of an array. */
  public static Census of(double[] cells, int from, int to) {
    long entries = 0;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int k = from; k < to; k++) {
      double cell = cells[k];
      if (Double.isFinite(cell)) {
        entries++;
        least = cell < least ? cell : least;
        greatest = cell > greatest ? cell : greatest;
      }
    }
    return new Census(entries, least, greatest);
  }

  /** Finds each column's extremes, which vectorises, and counts cells only if one is infinite. */
  static Census of(DenseRows table, int from, int to) {
    int columns = table.columns();
    double[] buffer = new double[columns];
    double[] low = Vectors.filled(columns, Double.POSITIVE_INFINITY);
    double[] high = Vectors.filled(columns, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      widen(table.cells(i, 0, columns, buffer), low, high);
    }
    Census all = new Census((long) (to - from) * columns, NONE.least, NONE.greatest);
    for (int j = 0; j < columns; j++) {
      all = all.and(new Census(0, low[j], high[j]));
    }
    if (Double.isNaN(all.least)) {
      throw refusal(table, from, buffer);
    }
    if (all.magnitude() == Double.POSITIVE_INFINITY) {
      all = NONE;
      for (int i = from; i < to; i++) {
        all = all.and(of(table.cells(i, 0, columns, buffer), 0, columns));
      }
    }
    return all;
  }

  private static void widen(double[] cells, double[] low, double[] high) {
    for (int j = 0; j < low.length; j++) {
      low[j] = Math.min(low[j], cells[j]);
      high[j] = Math.max(high[j], cells[j]);
    }
  }

  private static InputException refusal(DenseRows table, int from, double[] buffer) {
    for (int i = from; i < table.firstRow() + table.rows(); i++) {
      double[] cells = table.cells(i, 0, buffer.length, buffer);
      for (int j = 0; j < buffer.length; j++) {
        if (Double.isNaN(cells[j])) {
          return new InputException(
              "the cost in row " + i + ", column " + j + " (counting from 0) is NaN");
        }
      }
    }
    return new InputException("a cost was NaN and then changed, near row " + from);
  }

  /** Returns the census of these entries and some others. */
  public Census and(Census other) {
    return new Census(
        entries + other.entries, Math.min(least, other.least), Math.max(greatest, other.greatest));
  }

  /** Returns the largest magnitude, or 0 if there is no entry. */
  public double magnitude() {
    return Math.max(0, Math.max(-least, greatest));
  }
}
