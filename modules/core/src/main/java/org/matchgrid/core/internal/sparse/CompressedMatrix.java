package org.matchgrid.core.internal.sparse;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.SparseMatrix;

/**
 * The one implementation of {@link SparseMatrix}.
 *
 * @param block all rows, with ascending columns
 * @param parts of a complex matrix, in the order of the block's entries
 * @param hasZeros whether a zero is stored; known so that a solve need not look
 */
public record CompressedMatrix(RowBlock block, @Nullable ComplexParts parts, boolean hasZeros)
    implements SparseMatrix, Serializable {

  /** The real and imaginary parts of each entry. */
  public record ComplexParts(double[] real, double[] imaginary) implements Serializable {}

  /** Wraps real rows whose columns ascend. */
  public static CompressedMatrix of(RowBlock block) {
    return of(block, null);
  }

  static CompressedMatrix of(RowBlock block, @Nullable ComplexParts parts) {
    return new CompressedMatrix(block, parts, block.zeros() > 0);
  }

  /** Returns the rows without their stored zeros. */
  public RowBlock nonzeros() {
    return hasZeros ? block.withoutZeros() : block;
  }

  @Override
  public int rows() {
    return block.rows();
  }

  @Override
  public int columns() {
    return block.columns();
  }

  @Override
  public long entries() {
    return block.entries();
  }

  @Override
  public boolean isComplex() {
    return parts != null;
  }

  @Override
  public double get(int row, int column) {
    Objects.checkIndex(row, rows());
    Objects.checkIndex(column, columns());
    int e = Arrays.binarySearch(block.column(), block.start()[row], block.start()[row + 1], column);
    return e < 0 ? 0 : block.value()[e];
  }

  @Override
  public void sendTo(EntrySink sink) {
    sink.start(rows(), columns(), entries());
    int[] start = block.start();
    for (int row = 0; row < rows(); row++) {
      for (int e = start[row]; e < start[row + 1]; e++) {
        if (parts == null) {
          sink.add(row, block.column()[e], block.value()[e]);
        } else {
          sink.add(row, block.column()[e], parts.real()[e], parts.imaginary()[e]);
        }
      }
    }
  }

  @Override
  public String toString() {
    return rows() + " by " + columns() + " matrix with " + entries() + " entries";
  }
}
