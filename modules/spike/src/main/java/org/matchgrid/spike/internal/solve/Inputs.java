package org.matchgrid.spike.internal.solve;

import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Refuses matrices and vectors that make no linear system. */
final class Inputs {
  private Inputs() {}

  /** Returns a real, square matrix in memory; {@code name} is what messages call it. */
  static SparseMatrix square(EntrySource source, String name) {
    SparseMatrix matrix = SparseMatrix.from(source);
    if (matrix.rows() != matrix.columns() || matrix.rows() == 0) {
      throw new InputException(
          "the "
              + name
              + " is "
              + matrix.rows()
              + " by "
              + matrix.columns()
              + ", but a linear system needs a square one with at least one row");
    }
    if (matrix.isComplex()) {
      throw new InputException("the " + name + " is complex, and only real systems can be solved");
    }
    return matrix;
  }

  /** Returns a real, square matrix that has as many rows as the analysed one. */
  static RowBlock square(EntrySource source, String name, int rows) {
    SparseMatrix matrix = square(source, name);
    if (matrix.rows() != rows) {
      throw new InputException(
          "the " + name + " has " + matrix.rows() + " rows, but the analysed matrix has " + rows);
    }
    return RowBlock.of(matrix);
  }

  /** Checks that a vector has a finite number for each row. */
  static void checkVector(double[] vector, String name, int rows) {
    if (vector.length != rows) {
      throw new InputException(
          "the "
              + name
              + " has "
              + vector.length
              + " values, but the matrix has "
              + rows
              + " rows");
    }
    for (int i = 0; i < rows; i++) {
      if (!Double.isFinite(vector[i])) {
        throw new InputException(
            "the "
                + name
                + " is "
                + vector[i]
                + " in row "
                + i
                + " (counted from 0), not a finite number");
      }
    }
  }
}
