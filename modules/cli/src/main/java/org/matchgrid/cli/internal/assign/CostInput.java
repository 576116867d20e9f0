package org.matchgrid.cli.internal.assign;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.io.Purpose;

/**
 * The costs of {@code assign}, from one file or from two of points.
 *
 * @param files how a message names them
 * @param pairs the allowed pairs as the files define them, with their names
 * @param metric null for stored costs
 */
public record CostInput(String files, Costs costs, Input pairs, @Nullable Metric metric) {
  public static CostInput stored(Session session, String file) {
    LocalInput read = session.read(file, Purpose.COSTS);
    Input pairs = new Input(read.matrix(), read.rowNames(), read.columnNames());
    return new CostInput(file, Refusals.naming(file, () -> Costs.of(read.matrix())), pairs, null);
  }

  public static CostInput between(
      Session session, String leftFile, String rightFile, Metric metric) {
    LocalInput left = session.read(leftFile, Purpose.POINTS);
    LocalInput right = session.read(rightFile, Purpose.POINTS);
    DenseMatrix from = (DenseMatrix) left.matrix();
    DenseMatrix to = (DenseMatrix) right.matrix();
    String files = leftFile + " and " + rightFile;
    Costs costs = Refusals.naming(files, () -> Costs.between(from, to, metric));
    return new CostInput(files, costs, new Input(costs, left.rowNames(), right.rowNames()), metric);
  }

  /** Runs work on these costs, and names their files if it refuses them. */
  <T> T named(Supplier<T> work) {
    return Refusals.naming(files, work);
  }
}
