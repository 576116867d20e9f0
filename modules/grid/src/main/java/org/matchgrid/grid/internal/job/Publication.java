package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.JobResult;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Store;
import org.matchgrid.grid.internal.store.StoredAssignment;
import org.matchgrid.grid.internal.store.StoredResult;

/** Leaves a submitted job's result under its name, with all that a report needs of the input. */
record Publication(Cluster cluster, Ticket ticket, String name) {

  /** What an earlier job of this name left must not pass for this one's result. */
  void clear() {
    Call.async(() -> SubmittedJob.results(cluster).deleteAsync(name)).join();
  }

  void publish(Program<?, ?> program, Ending ending, Coordinator<RowBlock> coordinator) {
    Store store = ticket.store(cluster);
    Order order = ticket.order(cluster).message(Order.class).orElseThrow(store::lost);
    MatchResult found = (MatchResult) ending.valueOrThrow();
    boolean stopped = ending.costs().stoppedAtTimeLimit() || found.report().stoppedAtTimeLimit();
    MatchResult matching = found.with(ending.costs().ended(stopped, ending.costs().solveSeconds()));
    for (String note : order.notes()) {
      matching = matching.withNote(note);
    }
    AssignOptions assign = order.assign();
    JobResult result =
        StoredResult.of(
            order.match(),
            assign == null
                ? null
                : assignment(program, assign, matching.columnOfRow(), coordinator),
            Labels.of(store, order.labels(), matching.rows(), matching.columns()),
            matching);
    Call.async(() -> SubmittedJob.results(cluster).setAsync(name, result)).join();
  }

  private static StoredAssignment assignment(
      Program<?, ?> program,
      AssignOptions options,
      int[] mates,
      Coordinator<RowBlock> coordinator) {
    double[] costs = new double[mates.length];
    if (program instanceof PointProgram job) {
      Arrays.setAll(costs, i -> mates[i] < 0 ? 0 : job.points().get(i, mates[i]));
      return StoredAssignment.of(options, job.points().metric(), costs);
    }
    coordinator
        .superstep(new ReadCosts(mates))
        .byFirstRow()
        .forEach((first, part) -> System.arraycopy(part, 0, costs, first, part.length));
    return StoredAssignment.of(options, null, costs);
  }

  /** The cost of each row's pair, block by block. */
  private record PairCosts(Map<Integer, double[]> byFirstRow) implements Serializable {}

  /** Looks the pairs up in the blocks. */
  private record ReadCosts(int[] columnOfRow) implements Superstep<RowBlock, PairCosts> {
    @Override
    public PairCosts visit(RowBlock block, Replica replica) {
      int first = block.firstRow();
      double[] costs = new double[block.rows()];
      Arrays.setAll(
          costs,
          i -> columnOfRow[first + i] < 0 ? 0 : block.cell(first + i, columnOfRow[first + i]));
      return new PairCosts(new HashMap<>(costs.length == 0 ? Map.of() : Map.of(first, costs)));
    }

    @Override
    public PairCosts merge(PairCosts left, PairCosts right) {
      left.byFirstRow.putAll(right.byFirstRow);
      return left;
    }
  }
}
