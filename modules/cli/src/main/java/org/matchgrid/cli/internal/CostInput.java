package org.matchgrid.cli.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.verify.Distances;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.Purpose;

/**
 * The costs of {@code assign}, from one file or from two of points.
 *
 * @param files how a message names them
 * @param pairs the allowed pairs as the files define them, with their names
 * @param metric null for stored costs
 */
record CostInput(String files, Costs costs, Input pairs, @Nullable Metric metric) {
  static CostInput stored(Session session, String file) {
    MatrixFile read = session.read(file, Purpose.COSTS);
    Input pairs = new Input(read.matrix(), read.rowNames(), read.columnNames());
    return new CostInput(file, named(file, () -> Costs.of(read.matrix())), pairs, null);
  }

  static CostInput between(Session session, String leftFile, String rightFile, Metric metric) {
    MatrixFile left = session.read(leftFile, Purpose.POINTS);
    MatrixFile right = session.read(rightFile, Purpose.POINTS);
    DenseMatrix from = (DenseMatrix) left.matrix();
    DenseMatrix to = (DenseMatrix) right.matrix();
    String files = leftFile + " and " + rightFile;
    Input pairs = new Input(new Distances(from, to, metric), left.rowNames(), right.rowNames());
    return new CostInput(files, named(files, () -> Costs.between(from, to, metric)), pairs, metric);
  }

  /** Runs work on these costs, and names their files if it refuses them. */
  <T> T named(Supplier<T> work) {
    return named(files, work);
  }

  private static <T> T named(String files, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException refusal) {
      throw new InputException(files + ": " + refusal.getMessage(), refusal);
    }
  }
}
