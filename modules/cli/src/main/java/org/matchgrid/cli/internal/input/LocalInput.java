package org.matchgrid.cli.internal.input;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.Format;
import org.matchgrid.io.MatrixFile;

/**
 * A whole matrix in this process, from a file or a cluster. Names and weights are empty if it has
 * none.
 *
 * @param format null for a matrix from a cluster
 */
public record LocalInput(
    Matrix matrix,
    List<String> rowNames,
    List<String> columnNames,
    double[] rowWeights,
    double[] columnWeights,
    @Nullable Format format,
    String description,
    boolean rounded) {

  public static LocalInput of(MatrixFile file) {
    return new LocalInput(
        file.matrix(),
        file.rowNames(),
        file.columnNames(),
        file.rowWeights(),
        file.columnWeights(),
        file.format(),
        file.description(),
        file.rounded());
  }

  /** Fetches all entries of a matrix that a cluster holds. */
  public static LocalInput gathered(Input held, String description) {
    double[] none = {};
    SparseMatrix matrix = SparseMatrix.from(held.matrix());
    return new LocalInput(
        matrix, held.rowNames(), held.columnNames(), none, none, null, description, held.rounded());
  }

  public SparseMatrix sparse() {
    return SparseMatrix.from(matrix);
  }
}
