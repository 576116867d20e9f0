package org.matchgrid.core.internal.dispatch;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Earlier;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.core.internal.model.Lack;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.solver.capacity.CapacitySolver;
import org.matchgrid.core.internal.solver.capacity.Solved;
import org.matchgrid.core.internal.solver.capacity.Threshold;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.Table;

/** From a user's costs and capacities to a solver, and from its flow to a result. */
public final class AllocateDispatch {
  private final Table table;
  private final Terms terms;
  private final boolean bottleneck;
  private final Control control;
  private final boolean turned;
  private RunCosts gridCosts = RunCosts.NONE;

  private AllocateDispatch(Table table, AssignOptions options, Control control) {
    this.table = table;
    this.control = control;
    terms = Terms.of(options, table.rows(), table.columns());
    bottleneck = options.bottleneck();
    turned = Posed.suitsTurning(table, terms, control);
  }

  /** Returns the best allocation, or the best that was found by the time limit. */
  public static Allotment solve(Table table, AssignOptions options, RunOptions run) {
    AllocateDispatch dispatch = new AllocateDispatch(table, options, new Control(run));
    Mask mask = Posed.mask(options, table);
    Flow start = Earlier.flow(options, table.rows(), table.columns());
    Ending ending = dispatch.solve(mask, start, options.bottleneck());
    Cut better = ending.better;
    Solved first = ending.solved;
    if (!options.bottleneck() || better == null) {
      return dispatch.result(first, first.entries(), Cut.NONE, Cut.NONE);
    }
    Shares raised = first.flow().shares();
    double sign = dispatch.terms.goal().sign();
    Mask within = raised.size() == 0 ? mask : mask.atLeast(raised.lightest(), sign);
    Solved total = dispatch.solve(within, null, false).solved;
    total = total.proved() ? total : first.unproved();
    return dispatch.result(total, first.entries(), better, Cut.of(first.flow()));
  }

  private Ending solve(Mask mask, @Nullable Flow start, boolean raise) {
    Posed posed = new Posed(table, mask, terms, turned, control);
    Ending ending = posed.run(new Solve(start == null ? null : posed.there(start), turned, raise));
    gridCosts = gridCosts.plus(posed.costs());
    return new Ending(
        ending.solved.with(posed.back(ending.solved.flow())),
        ending.better == null ? null : posed.back(ending.better));
  }

  /** Where a solve ended; {@code better} is there if a bottleneck was proved. */
  private record Ending(Solved solved, @Nullable Cut better) implements Serializable {}

  /** Finds the least total and then, if asked, raises its lightest pair. */
  private record Solve(@Nullable Flow start, boolean turned, boolean raise)
      implements Posed.Task<Ending> {
    @Override
    public Ending run(Spread spread, Terms terms) {
      Solved solved = new CapacitySolver(spread, terms, turned).solve(start);
      if (!raise || Double.isInfinite(solved.gap())) {
        return new Ending(solved, null);
      }
      Threshold.Found found = Threshold.raise(spread, terms, solved);
      return new Ending(solved.with(solved.flow().with(found.shares())).unproved(), found.better());
    }
  }

  private Allotment result(Solved solved, long entries, Cut better, Cut overall) {
    Flow flow = solved.flow();
    Shares shares = flow.shares();
    double sign = terms.goal().sign();
    double[] costs = Vectors.times(Arrays.copyOf(shares.pairs().value(), shares.size()), sign);
    double total = sign * Vectors.sum(shares.products()) + 0.0;
    if (!Double.isFinite(total) || (!solved.proved() && Vectors.magnitude(costs) > Terms.HUGE)) {
      throw terms.goal().tooLarge();
    }
    double objective =
        !bottleneck ? total : shares.size() == 0 ? 0 : sign * shares.lightest() + 0.0;
    boolean proved = solved.proved();
    boolean bounded = !bottleneck && !terms.goal().optional();
    double open = bounded ? solved.gap() : Double.POSITIVE_INFINITY;
    RunCosts report = Posed.ended(gridCosts, control, proved);
    return new Allotment(
        table.rows(),
        table.columns(),
        entries,
        Quota.sum(shares.amount()),
        shares.rowOfPair(),
        Arrays.copyOf(shares.pairs().column(), shares.size()),
        shares.amount(),
        costs,
        objective,
        proved ? objective : sign * Math.nextUp(sign * objective + open),
        solved.gap(),
        proved ? new FlowProof(flow.rows(), flow.columns(), better, overall) : null,
        proved ? Lack.of(terms, shares, bottleneck ? overall : Cut.of(flow)) : List.of(),
        proved || report.stoppedAtTimeLimit()
            ? List.of()
            : List.of(
                solved.gathered()
                    ? "The costs lie too far apart for the duals to prove the optimum."
                    : "The costs lie so far apart that a proof needs more room than the core limit left."),
        report);
  }
}
