package org.matchgrid.core.internal.sparse;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;

/**
 * A stream of a matrix with each row, then each column, divided by its largest magnitude. The
 * matrix has no two entries in one place, and is streamed three times.
 */
public record Equilibrated(EntrySource matrix) implements EntrySource {
  @Override
  public void sendTo(EntrySink sink) {
    divided(divided(matrix, true), false).sendTo(sink);
  }

  private static EntrySource divided(EntrySource source, boolean byRows) {
    Largest largest = new Largest(byRows);
    source.sendTo(largest);
    return sink ->
        source.sendTo(
            new EntrySink() {
              @Override
              public void start(int rows, int columns, long expectedEntries) {
                sink.start(rows, columns, expectedEntries);
              }

              @Override
              public void add(int row, int column, double value) {
                sink.add(row, column, value / largest.at(row, column));
              }

              @Override
              public void add(int row, int column, double real, double imaginary) {
                double divisor = largest.at(row, column);
                sink.add(row, column, real / divisor, imaginary / divisor);
              }
            });
  }

  /** Finds the largest magnitude of each row or each column. */
  private static final class Largest implements EntrySink {
    private final boolean byRows;
    private double[] largest = new double[0];

    Largest(boolean byRows) {
      this.byRows = byRows;
    }

    @Override
    public void start(int rows, int columns, long expectedEntries) {
      largest = new double[byRows ? rows : columns];
    }

    @Override
    public void add(int row, int column, double value) {
      largest[byRows ? row : column] = Math.max(at(row, column), Math.abs(value));
    }

    double at(int row, int column) {
      return Math.max(Double.MIN_VALUE, largest[byRows ? row : column]);
    }
  }
}
