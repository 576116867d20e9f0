package org.matchgrid.core.internal.sparse.table;

import java.util.Arrays;
import java.util.Objects;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Costs of the allowed pairs alone. */
public record SparseTable(CompressedMatrix matrix) implements Table {

  public static SparseTable of(Matrix matrix) {
    if (matrix instanceof SparseMatrix sparse && sparse.isComplex()) {
      throw new InputException("costs must be real, and these are complex");
    }
    return new SparseTable((CompressedMatrix) SparseMatrix.from(matrix));
  }

  @Override
  public RowBlock whole() {
    return matrix.block();
  }

  @Override
  public void sendTo(EntrySink sink) {
    matrix.sendTo(sink);
  }

  @Override
  public int rows() {
    return matrix.rows();
  }

  @Override
  public int columns() {
    return matrix.columns();
  }

  @Override
  public double get(int row, int column) {
    RowBlock entries = matrix.block();
    int[] start = entries.start();
    Objects.checkIndex(column, columns());
    int e = Arrays.binarySearch(entries.column(), start[row], start[row + 1], column);
    return e < 0 ? Double.POSITIVE_INFINITY : entries.value()[e];
  }
}
