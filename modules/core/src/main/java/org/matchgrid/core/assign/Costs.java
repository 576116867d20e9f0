package org.matchgrid.core.assign;

import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.internal.sparse.table.FunctionTable;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.core.internal.sparse.table.SparseTable;
import org.matchgrid.core.internal.sparse.table.StoredTable;

/**
 * What it costs to pair each row with each column. Costs are signed and zero is a cost. An infinite
 * cost, of either sign, forbids its pair. As a stream, they are the allowed pairs. Do not implement
 * it.
 */
public interface Costs extends EntrySource {
  /** Wraps rows of equal length without copying them. Leave them unchanged while in use. */
  static Costs of(double[][] cells) {
    return of(DenseMatrix.of(cells));
  }

  /** Wraps a matrix. Where a sparse one has no entry, the pair is forbidden. */
  static Costs of(Matrix matrix) {
    return matrix instanceof DenseMatrix dense ? StoredTable.of(dense) : SparseTable.of(matrix);
  }

  /** Copies a table that is listed row after row. */
  static Costs ofRowMajor(int rows, int columns, double[] cells) {
    return of(DenseMatrix.ofRowMajor(rows, columns, cells));
  }

  /**
   * Returns the costs between two sets of points, one a row, which are computed and never stored.
   * The left points are the rows and the right points the columns.
   *
   * @throws org.matchgrid.core.InputException if their dimensions differ or a point is unusable
   */
  static Costs between(DenseMatrix left, DenseMatrix right, Metric metric) {
    return PointTable.of(left, right, metric);
  }

  /**
   * Returns costs that a function computes and that are never stored. They cannot go to a grid. A
   * solve whose time runs out in its first pass over them reports only the entries it has counted.
   */
  static Costs computed(int rows, int columns, CostFunction function) {
    return new FunctionTable(rows, columns, function);
  }

  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns the cost of a pair, which is infinite if the pair is forbidden. */
  double get(int row, int column);
}
