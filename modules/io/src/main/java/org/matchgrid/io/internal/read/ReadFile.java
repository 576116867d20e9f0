package org.matchgrid.io.internal.read;

import java.util.List;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.Format;
import org.matchgrid.io.MatrixFile;

/** The one implementation of {@link MatrixFile}. */
record ReadFile(
    Matrix matrix,
    List<String> rowNames,
    List<String> columnNames,
    double[] rowWeights,
    double[] columnWeights,
    Format format,
    String description,
    boolean rounded)
    implements MatrixFile {

  @Override
  public SparseMatrix sparse() {
    return SparseMatrix.from(matrix);
  }

  @Override
  public double[] rowWeights() {
    return rowWeights.clone();
  }

  @Override
  public double[] columnWeights() {
    return columnWeights.clone();
  }

  @Override
  public String toString() {
    return matrix.rows() + " by " + matrix.columns() + " (" + description + ")";
  }
}
