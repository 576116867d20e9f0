package org.matchgrid.core.internal.sparse;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;

/**
 * A stream of a matrix with its rows and columns reordered, and scaled if factors are given.
 *
 * @param rowOrder the original row that comes at each place
 * @param columnOrder the original column that comes at each place
 * @param rowFactors by original row
 * @param columnFactors by original column
 */
public record Rearranged(
    EntrySource matrix,
    int[] rowOrder,
    int[] columnOrder,
    double @Nullable [] rowFactors,
    double @Nullable [] columnFactors)
    implements EntrySource {

  public Rearranged(EntrySource matrix, int[] rowOrder, int[] columnOrder) {
    this(matrix, rowOrder, columnOrder, null, null);
  }

  /** Returns the place of each index in an order. */
  public static int[] inverse(int[] order) {
    return places(order, order.length);
  }

  /** Returns the place of each of so many indices on a list, or -1. The list may hold -1 too. */
  public static int[] places(int[] list, int count) {
    int[] place = new int[count];
    Arrays.fill(place, -1);
    for (int k = 0; k < list.length; k++) {
      if (list[k] >= 0) {
        place[list[k]] = k;
      }
    }
    return place;
  }

  @Override
  public void sendTo(EntrySink sink) {
    int[] rowPlace = inverse(rowOrder);
    int[] columnPlace = inverse(columnOrder);
    matrix.sendTo(
        new EntrySink() {
          @Override
          public void start(int rows, int columns, long expectedEntries) {
            sink.start(rows, columns, expectedEntries);
          }

          @Override
          public void add(int row, int column, double value) {
            sink.add(rowPlace[row], columnPlace[column], scaled(row, column, value));
          }

          @Override
          public void add(int row, int column, double real, double imaginary) {
            sink.add(
                rowPlace[row],
                columnPlace[column],
                scaled(row, column, real),
                scaled(row, column, imaginary));
          }
        });
  }

  /** Takes first the factor that moves the value towards 1, so that no product overflows. */
  private double scaled(int row, int column, double value) {
    if (rowFactors == null || columnFactors == null) {
      return value;
    }
    double small = Math.min(rowFactors[row], columnFactors[column]);
    double large = Math.max(rowFactors[row], columnFactors[column]);
    return Math.abs(value) > 1 ? value * small * large : value * large * small;
  }
}
