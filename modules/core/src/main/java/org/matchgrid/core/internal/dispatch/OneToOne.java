package org.matchgrid.core.internal.dispatch;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.core.internal.model.Earlier;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.solver.capacity.CapacitySolver;
import org.matchgrid.core.internal.solver.capacity.Solved;
import org.matchgrid.core.internal.solver.ranking.Ranker;
import org.matchgrid.core.internal.solver.weighted.Conclusion;
import org.matchgrid.core.internal.sparse.table.DenseTable;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.MaskedTable;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Applies a user's limits and warm start to problems without capacities. Those with a warm start,
 * and points with limits, are solved as flows, which keep an earlier answer and use the index
 * whoever falls short. For one thread.
 */
public final class OneToOne {
  private final AssignOptions options;
  private final RunOptions run;
  private final Goal goal;
  private final boolean plain;
  private final AssignDispatch.Workspace workspace = new AssignDispatch.Workspace();

  public OneToOne(AssignOptions options, RunOptions run) {
    this.options = options;
    this.run = run;
    goal = Goal.of(options);
    require(options);
    plain =
        options.forbidAbove().isEmpty()
            && options.forbidBelow().isEmpty()
            && options.forbiddenRows().length == 0
            && options.warmStart().isEmpty();
  }

  private static void require(AssignOptions options) {
    if (!options.isOneToOne()) {
      throw new InputException(
          "capacities, minimums and the bottleneck objective give an Allocation, and no Matching or"
              + " list of the best; call Assignments.allocate");
    }
  }

  /** Returns the costs of the pairs that some options allow. */
  public static Table allowed(Table table, AssignOptions options) {
    require(options);
    options.requireSize(table.rows(), table.columns());
    Mask mask = Posed.mask(options, table);
    if (mask.isEmpty()) {
      return table;
    }
    return table instanceof DenseTable dense ? new MaskedTable(dense, mask) : table.without(mask);
  }

  /** Returns the best assignment, or the best that was found by the time limit. */
  public MatchResult solve(Table table) {
    if (plain) {
      options.requireSize(table.rows(), table.columns());
      return AssignDispatch.solve(table, goal, run, workspace);
    }
    Table allowed = allowed(table, options);
    Flow start = Earlier.flow(options, table.rows(), table.columns());
    boolean local = BlockEngine.of(run).isLocal();
    boolean helps =
        start != null || (allowed instanceof MaskedTable masked && (masked.suitsIndex() || !local));
    return helps && !(local && table instanceof DenseTable && AssignDispatch.isSmall(table))
        ? asFlow(table, start)
        : AssignDispatch.solve(allowed, goal, run, workspace);
  }

  /** Returns up to so many assignments in order. */
  public Ranking best(Table table, int count) {
    if (count < 1) {
      throw new InputException("the number of assignments must be at least 1, not " + count);
    }
    Control clock = new Control(run);
    MatchResult optimum = solve(table);
    return Ranker.best(
        allowed(table.inMemory(), options), count, goal, optimum, new Control(clock.remaining()));
  }

  private MatchResult asFlow(Table table, @Nullable Flow start) {
    Control control = new Control(run);
    // A pair that could be used more has no slack, as a matching's certificate asks.
    AssignOptions again = options.withPairCapacity(AssignOptions.UNLIMITED);
    Terms terms = Terms.of(again, table.rows(), table.columns());
    boolean turned = Posed.suitsTurning(table, terms, control);
    Posed posed = new Posed(table, Posed.mask(options, table), terms, turned, control);
    MatchResult result = posed.run(new Solve(start == null ? null : posed.there(start), goal));
    return posed.back(result).with(Posed.ended(posed.costs(), control, result.optimal()));
  }

  /** Solves for a flow, and concludes as any other solve of a matching does. */
  private record Solve(@Nullable Flow start, Goal goal) implements Posed.Task<MatchResult> {
    @Override
    public MatchResult run(Spread spread, Terms terms) {
      Solved solved = new CapacitySolver(spread, terms, false).solve(start);
      Outcome outcome = spread.control().stopped() ? Outcome.OUT_OF_TIME : Outcome.DONE;
      return Conclusion.of(spread, goal, solved.entries(), solved.flow().solution(terms), outcome);
    }
  }
}
