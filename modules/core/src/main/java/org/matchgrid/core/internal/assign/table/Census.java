package org.matchgrid.core.internal.assign.table;

import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Range;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Vectors;

/**
 * What one pass over a table tells.
 *
 * @param entries the number of allowed cells
 * @param range of the allowed cells
 */
public record Census(long entries, Range range) {
  private static final int TASK_CELLS = 1 << 18;

  /**
   * Reads all rows. The time limit cuts the count short only where cells are computed: a pass over
   * stored ones is quick, and a result with the wrong count does not verify.
   */
  static Census of(CostRows table, Control control) {
    int size = Math.max(16, TASK_CELLS / Math.max(1, table.columns()));
    Census[] parts = new Census[(table.rows() + size - 1) / size];
    control.parallel(
        parts.length,
        k -> {
          control.progress("checking costs", k, parts.length);
          boolean skipped = control.shouldStop() && !(table instanceof StoredRows);
          int to = skipped ? 0 : (int) Math.min(table.rows(), (k + 1L) * size);
          parts[k] = of(table, k * size, Math.max(k * size, to));
        });
    long entries = 0;
    Range range = Range.EMPTY;
    for (int k = 0; k < parts.length; k++) {
      if (Double.isNaN(parts[k].range.least())) {
        refuse(table, k * size);
      }
      entries += parts[k].entries;
      range = range.and(parts[k].range);
    }
    return new Census(entries, range);
  }

  /** Finds each column's extremes, which vectorises, and counts cells only if one is infinite. */
  private static Census of(CostRows table, int from, int to) {
    int columns = table.columns();
    double[] buffer = table instanceof StoredRows ? new double[0] : new double[columns];
    double[] low = Vectors.filled(columns, Double.POSITIVE_INFINITY);
    double[] high = Vectors.filled(columns, Double.NEGATIVE_INFINITY);
    for (int i = from; i < to; i++) {
      widen(table.cells(i, 0, columns, buffer), low, high);
    }
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < columns; j++) {
      least = Math.min(least, low[j]);
      greatest = Math.max(greatest, high[j]);
    }
    Range range = new Range(least, greatest);
    return range.magnitude() == Double.POSITIVE_INFINITY
        ? counted(table, from, to, buffer)
        : new Census((long) (to - from) * columns, range);
  }

  private static void widen(double[] cells, double[] low, double[] high) {
    for (int j = 0; j < low.length; j++) {
      low[j] = Math.min(low[j], cells[j]);
      high[j] = Math.max(high[j], cells[j]);
    }
  }

  private static Census counted(CostRows table, int from, int to, double[] buffer) {
    long entries = 0;
    double least = Double.POSITIVE_INFINITY;
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = from; i < to; i++) {
      for (double cell : table.cells(i, 0, table.columns(), buffer)) {
        if (Double.isFinite(cell)) {
          entries++;
          least = cell < least ? cell : least;
          greatest = cell > greatest ? cell : greatest;
        }
      }
    }
    return new Census(entries, new Range(least, greatest));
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
