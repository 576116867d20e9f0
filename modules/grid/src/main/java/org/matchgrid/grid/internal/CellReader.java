package org.matchgrid.grid.internal;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.matchgrid.core.assign.CostFunction;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Store;

/**
 * Looks cells up beside their blocks. A cell costs a request, but the pairs of the latest result
 * come a block at a time, as reports read them all in the order of their rows. Thread-safe.
 */
final class CellReader implements CostFunction {
  private final Cluster cluster;
  private final Supplier<Manifest> current;
  private int[] expected = {};
  private int firstCached;
  private double[] cached = {};

  CellReader(Cluster cluster, Supplier<Manifest> current) {
    this.cluster = cluster;
    this.current = current;
  }

  synchronized void expect(int[] columnOfRow) {
    expected = columnOfRow;
    cached = new double[0];
  }

  @Override
  public synchronized double cost(int row, int column) {
    if (row >= expected.length || expected[row] != column) {
      return read(row, end -> new int[] {column})[0];
    }
    if (row < firstCached || row >= firstCached + cached.length) {
      cached = read(row, end -> Arrays.copyOfRange(expected, row, Math.min(end, expected.length)));
      firstCached = row;
    }
    return cached[row - firstCached];
  }

  /** Reads cells from a row on, given where its block ends; an update may replace that block. */
  private double[] read(int row, IntFunction<int[]> columnsUpTo) {
    Manifest matrix = current.get();
    while (true) {
      Objects.checkIndex(row, matrix.rows());
      int part = 0;
      while (matrix.endRow(part) <= row) {
        part++;
      }
      Store store = new Store(cluster, matrix.backups());
      Optional<double[]> cells =
          store.cells(matrix.parts().get(part).slot(), row, columnsUpTo.apply(matrix.endRow(part)));
      if (cells.isPresent()) {
        return cells.get();
      }
      Manifest later = current.get();
      if (later.equals(matrix)) {
        throw store.lost();
      }
      matrix = later;
    }
  }
}
