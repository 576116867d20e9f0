package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.QRDecomposition;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The matrix {@code left} times the transpose of {@code right}, which is never formed. */
record LowRank(DMatrixRMaj left, DMatrixRMaj right) {
  /** A component this much weaker than the first is lost in the rounding of a cell. */
  private static final double NEGLIGIBLE = 1e-15;

  private static final int OVERSAMPLING = 8;
  private static final int SUBSPACE_ITERATIONS = 6;

  /** Returns the matrix whose cells are equal and add up to 1. */
  static LowRank uniform(int rows, int columns) {
    LowRank matrix = new LowRank(new DMatrixRMaj(rows, 1), new DMatrixRMaj(columns, 1));
    matrix.left.fill(1.0 / rows);
    matrix.right.fill(1.0 / columns);
    return matrix;
  }

  /**
   * Approximates a nonzero matrix by its strongest singular components, found by subspace iteration
   * from a random start. A matrix of no higher rank is reproduced exactly.
   */
  static LowRank leading(RowBlock matrix, int components, Control control) {
    DMatrixSparseCSC transposed = new DMatrixSparseCSC(matrix.columns(), matrix.rows(), 0);
    transposed.col_idx = matrix.start();
    transposed.nz_rows = matrix.column();
    transposed.nz_values = matrix.value();
    transposed.nz_length = matrix.entries();
    int width = Math.min(components + OVERSAMPLING, Math.min(matrix.rows(), matrix.columns()));
    DMatrixRMaj right =
        RandomMatrices_DDRM.rectangleGaussian(
            matrix.columns(), width, 0, 1, new Random(control.seed()));
    DMatrixRMaj left;
    int iteration = 0;
    do {
      left = qr(CommonOps_DSCC.multTransA(transposed, right, null, null)).getQ(null, true);
      right = CommonOps_DSCC.mult(transposed, left, null);
    } while (++iteration < SUBSPACE_ITERATIONS && !control.shouldStop());
    return new LowRank(left, right).truncated(components);
  }

  int rank() {
    return left.numCols;
  }

  double get(int row, int column) {
    double cell = 0;
    for (int k = 0; k < rank(); k++) {
      cell += left.unsafe_get(row, k) * right.unsafe_get(column, k);
    }
    return cell;
  }

  /** Returns the cell of each row's pair. */
  double[] cells(int[] columnOfRow) {
    double[] cells = new double[columnOfRow.length];
    Arrays.setAll(cells, row -> get(row, columnOfRow[row]));
    return cells;
  }

  /** Returns a bound, by Cauchy-Schwarz, on what components from this one on add to a matching. */
  double tail(int from) {
    return IntStream.range(from, rank()).mapToDouble(k -> norm(left, k) * norm(right, k)).sum();
  }

  static double norm(DMatrixRMaj factor, int component) {
    return NormOps_DDRM.fastNormF(CommonOps_DDRM.extractColumn(factor, component, null));
  }

  /** Returns the strongest singular components: at most {@code most}, and no negligible one. */
  LowRank truncated(int most) {
    if (rank() > Math.min(left.numRows, right.numRows)) {
      return this;
    }
    QRDecomposition<DMatrixRMaj> rows = qr(left.copy());
    QRDecomposition<DMatrixRMaj> columns = qr(right.copy());
    DMatrixRMaj core =
        CommonOps_DDRM.multTransB(rows.getR(null, true), columns.getR(null, true), null);
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(rank(), rank(), true, true, true);
    if (!svd.decompose(core)) {
      return this;
    }
    DMatrixRMaj u = svd.getU(null, false);
    DMatrixRMaj strengths = svd.getW(null);
    DMatrixRMaj v = svd.getV(null, false);
    SingularOps_DDRM.descendingOrder(u, false, strengths, v, false);
    int kept = 1;
    while (kept < Math.min(most, rank())
        && strengths.get(kept, kept) > NEGLIGIBLE * strengths.get(0, 0)) {
      kept++;
    }
    return new LowRank(
        expand(rows, CommonOps_DDRM.mult(u, strengths, null), kept), expand(columns, v, kept));
  }

  private static DMatrixRMaj expand(
      QRDecomposition<DMatrixRMaj> basis, DMatrixRMaj coordinates, int kept) {
    DMatrixRMaj first = CommonOps_DDRM.extract(coordinates, 0, coordinates.numRows, 0, kept);
    return CommonOps_DDRM.mult(basis.getQ(null, true), first, null);
  }

  /** Dependent columns make {@code decompose} return false, but leave valid factors. */
  private static QRDecomposition<DMatrixRMaj> qr(DMatrixRMaj tall) {
    QRDecomposition<DMatrixRMaj> qr = DecompositionFactory_DDRM.qr(tall.numRows, tall.numCols);
    qr.decompose(tall);
    return qr;
  }
}
