package org.matchgrid.core;

import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.MatrixAssembler;

/**
 * An immutable sparse matrix with finite entries. It streams its entries by rows, and within a row
 * by columns. Do not implement it.
 */
public interface SparseMatrix extends Matrix {
  /** Returns a builder for a matrix of this size. */
  static Builder builder(int rows, int columns) {
    MatrixAssembler assembler = new MatrixAssembler();
    assembler.start(rows, columns, -1);
    return new Builder(assembler);
  }

  /** Collects a stream of entries. A source that is a sparse matrix is returned as it is. */
  static SparseMatrix from(EntrySource source) {
    if (source instanceof CompressedMatrix matrix) {
      return matrix;
    }
    MatrixAssembler assembler = new MatrixAssembler();
    source.sendTo(assembler);
    return assembler.build();
  }

  /**
   * Returns the nonzero cells of a table as a sparse matrix.
   *
   * @throws InputException if the rows differ in length or a cell is not finite
   */
  static SparseMatrix of(double[][] cells) {
    Matrix table = DenseMatrix.of(cells);
    Builder builder = builder(table.rows(), table.columns());
    for (int row = 0; row < cells.length; row++) {
      for (int column = 0; column < cells[row].length; column++) {
        if (cells[row][column] != 0) {
          builder.add(row, column, cells[row][column]);
        }
      }
    }
    return builder.build();
  }

  /**
   * Copies a matrix in compressed sparse row form: row {@code i} has the entries from {@code
   * rowStart[i]} up to {@code rowStart[i + 1]}.
   */
  static SparseMatrix ofRows(int columns, int[] rowStart, int[] column, double[] value) {
    int rows = rowStart.length - 1;
    if (rows < 0 || rowStart[0] != 0 || rowStart[rows] > Math.min(column.length, value.length)) {
      throw new InputException("rowStart must run from 0 to the number of entries");
    }
    Builder builder = builder(rows, columns);
    for (int row = 0; row < rows; row++) {
      if (rowStart[row] > rowStart[row + 1] || rowStart[row + 1] > rowStart[rows]) {
        throw new InputException("rowStart falls after row " + row);
      }
      for (int e = rowStart[row]; e < rowStart[row + 1]; e++) {
        builder.add(row, column[e], value[e]);
      }
    }
    return builder.build();
  }

  /** Returns an entry, the modulus of a complex one, or 0 where none is stored. */
  double get(int row, int column);

  /** Returns whether the entries are complex. */
  boolean isComplex();

  /** Collects entries in any order. Entries in the same place add up. Not thread-safe. */
  final class Builder {
    private final MatrixAssembler assembler;

    private Builder(MatrixAssembler assembler) {
      this.assembler = assembler;
    }

    /**
     * Adds an entry.
     *
     * @throws InputException if an index is out of range or the value is not finite
     */
    public Builder add(int row, int column, double value) {
      assembler.add(row, column, value);
      return this;
    }

    /** Adds a complex entry. */
    public Builder add(int row, int column, double real, double imaginary) {
      assembler.add(row, column, real, imaginary);
      return this;
    }

    /** Returns the matrix and leaves the builder empty. */
    public SparseMatrix build() {
      return assembler.build();
    }
  }
}
