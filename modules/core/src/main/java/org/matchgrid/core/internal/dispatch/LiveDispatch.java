package org.matchgrid.core.internal.dispatch;

import java.util.List;
import java.util.Optional;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Distances;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.sparse.table.FunctionTable;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.core.internal.sparse.table.Table;

/** Hands a live assignment's hard cold starts to the solver for capacities. */
public final class LiveDispatch {
  private LiveDispatch() {}

  /** Returns the duals of a group, unless its costs are too large or too far apart to have any. */
  public static Optional<AllocationCertificate> duals(
      List<Vertex> rows, List<Vertex> columns, CostRule costs) {
    AssignOptions options =
        AssignOptions.defaults()
            .withRowCapacities(seats(rows))
            .withColumnCapacities(seats(columns));
    RunOptions run = RunOptions.defaults();
    Table table;
    if (costs instanceof Distances distances) {
      table = PointTable.of(points(rows), points(columns), distances.metric());
      options =
          Double.isFinite(distances.limit()) ? options.withForbidAbove(distances.limit()) : options;
    } else {
      table =
          new FunctionTable(
              rows.size(), columns.size(), (i, j) -> costs.between(rows.get(i), columns.get(j)));
      // The caller's function was promised no other thread.
      run = run.withThreads(1);
    }
    try {
      return AllocateDispatch.solve(table, options, run).certificate();
    } catch (InputException tooLarge) {
      return Optional.empty();
    }
  }

  private static long[] seats(List<Vertex> side) {
    return side.stream().mapToLong(vertex -> vertex.capacity).toArray();
  }

  private static DenseMatrix points(List<Vertex> side) {
    return DenseMatrix.of(side.stream().map(vertex -> vertex.point).toArray(double[][]::new));
  }
}
