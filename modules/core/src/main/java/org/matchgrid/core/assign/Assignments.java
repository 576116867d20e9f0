package org.matchgrid.core.assign;

import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.dispatch.AllocateDispatch;
import org.matchgrid.core.internal.dispatch.OneToOne;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Solves assignment problems exactly, with a proof.
 *
 * <p>A result has as many pairs as the forbidden ones allow and, among such, the best total. The
 * weights of its certificate are the costs, negated unless the total is maximised. Every method
 * throws {@link org.matchgrid.core.InputException} if a cost is NaN. For many small problems in a
 * row, use an {@link Assigner}. Only {@link #allocate} takes options that are not {@linkplain
 * AssignOptions#isOneToOne one to one}.
 */
public final class Assignments {
  private Assignments() {}

  /** Returns an assignment of least total cost. */
  public static Matching assign(Costs costs) {
    return assign(costs, AssignOptions.defaults());
  }

  /** Returns the best assignment. */
  public static Matching assign(Costs costs, AssignOptions options) {
    return assign(costs, options, RunOptions.defaults());
  }

  /** Returns the best assignment, or the best that was found by the time limit. */
  public static Matching assign(Costs costs, AssignOptions options, RunOptions run) {
    return new Assigner(options, run).assign(costs);
  }

  /** Returns the best assignment under capacities and minimums, or for a bottleneck. */
  public static Allocation allocate(Costs costs, AssignOptions options) {
    return allocate(costs, options, RunOptions.defaults());
  }

  /** Does the same, or returns the best that was found by the time limit. */
  public static Allocation allocate(Costs costs, AssignOptions options, RunOptions run) {
    return AllocateDispatch.solve((Table) costs, options, run);
  }

  /** Returns the {@code count} assignments of least total cost, cheapest first. */
  public static Ranking best(Costs costs, int count) {
    return best(costs, count, AssignOptions.defaults());
  }

  /** Returns the {@code count} best assignments in order. */
  public static Ranking best(Costs costs, int count, AssignOptions options) {
    return best(costs, count, options, RunOptions.defaults());
  }

  /** Returns the {@code count} best assignments in order, or the first few at the time limit. */
  public static Ranking best(Costs costs, int count, AssignOptions options, RunOptions run) {
    return new OneToOne(options, run).best((Table) costs, count);
  }
}
