package org.matchgrid.core.internal.assign.table;

import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.StoredRows;
import org.matchgrid.core.internal.engine.Control;

/**
 * What one pass over a table tells.
 *
 * @param entries the number of allowed cells
 * @param magnitude no allowed cell is larger
 */
public record Census(long entries, double magnitude) {
  private static final int TASK_CELLS = 1 << 18;

  /** Reads all rows, and stops early only if the control does. */
  static Census of(CostRows table, Control control) {
    int size = Math.max(16, TASK_CELLS / Math.max(1, table.columns()));
    Census[] parts = new Census[(table.rows() + size - 1) / size];
    control.parallel(
        parts.length,
        k -> {
          control.progress("checking costs", k, parts.length);
          int to = control.shouldStop() ? 0 : (int) Math.min(table.rows(), (k + 1L) * size);
          parts[k] = of(table, k * size, Math.max(k * size, to));
        });
    long entries = 0;
    double magnitude = 0;
    for (int k = 0; k < parts.length; k++) {
      if (Double.isNaN(parts[k].magnitude)) {
        refuse(table, k * size);
      }
      entries += parts[k].entries;
      magnitude = Math.max(magnitude, parts[k].magnitude);
    }
    return new Census(entries, magnitude);
  }

  /**
   * Sums magnitudes by column, which vectorises, and looks at cells only if a sum is not finite.
   */
  private static Census of(CostRows table, int from, int to) {
    int columns = table.columns();
    double[] buffer = table instanceof StoredRows ? new double[0] : new double[columns];
    double[] sums = new double[columns];
    for (int i = from; i < to; i++) {
      addMagnitudes(table.cells(i, 0, columns, buffer), sums);
    }
    double total = 0;
    for (double sum : sums) {
      total = Math.max(total, sum);
    }
    if (total != Double.POSITIVE_INFINITY) {
      return new Census((long) (to - from) * columns, total);
    }
    long entries = 0;
    double largest = 0;
    for (int i = from; i < to; i++) {
      for (double cell : table.cells(i, 0, columns, buffer)) {
        double magnitude = Math.abs(cell);
        if (magnitude < Double.POSITIVE_INFINITY) {
          entries++;
          largest = magnitude > largest ? magnitude : largest;
        }
      }
    }
    return new Census(entries, largest);
  }

  private static void addMagnitudes(double[] cells, double[] sums) {
    for (int j = 0; j < sums.length; j++) {
      sums[j] += Math.abs(cells[j]);
    }
  }

  private static void refuse(CostRows table, int from) {
    double[] buffer = new double[table.columns()];
    for (int i = from; i < table.rows(); i++) {
      double[] cells = table.cells(i, 0, buffer.length, buffer);
      for (int j = 0; j < buffer.length; j++) {
        if (Double.isNaN(cells[j])) {
          throw new InputException(
              "the cost in row " + i + ", column " + j + " (counting from 0) is NaN");
        }
      }
    }
    throw new InputException("a cost was NaN and then changed, near row " + from);
  }
}
