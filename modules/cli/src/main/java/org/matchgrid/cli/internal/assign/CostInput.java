package org.matchgrid.cli.internal.assign;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.input.Refusals;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.grid.internal.HeldMatrix;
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
    if (file.startsWith(Site.STORED)) {
      Input kept = session.sparse(file, Purpose.COSTS);
      return new CostInput(
          file, Refusals.naming(file, ((HeldMatrix) kept.matrix())::costs), kept, null);
    }
    LocalInput read = session.read(file, Purpose.COSTS);
    Input pairs = new Input(read.matrix(), read.rowNames(), read.columnNames(), read.rounded());
    return new CostInput(file, Refusals.naming(file, () -> Costs.of(read.matrix())), pairs, null);
  }

  public static CostInput between(
      Session session, String leftFile, String rightFile, Metric metric) {
    LocalInput left = session.read(leftFile, Purpose.POINTS);
    LocalInput right = session.read(rightFile, Purpose.POINTS);
    String files = leftFile + " and " + rightFile;
    boolean byPlace = session.namesColumnsByNumber();
    Coordinates paired = Refusals.naming(files, () -> Coordinates.pair(left, right, byPlace));
    paired.remark().ifPresent(remark -> session.noteInput(files, remark));
    Costs costs =
        Refusals.naming(files, () -> Costs.between(paired.left(), paired.right(), metric));
    boolean rounded = left.rounded() || right.rounded();
    return new CostInput(
        files, costs, new Input(costs, left.rowNames(), right.rowNames(), rounded), metric);
  }

  /** Returns the costs themselves as the input's entries. */
  public Input asEntries() {
    return new Input(costs, pairs.rowNames(), pairs.columnNames(), pairs.rounded());
  }

  /** Runs work on these costs, and names their files if it refuses them. */
  <T> T named(Supplier<T> work) {
    return Refusals.naming(files, work);
  }
}
