package org.matchgrid.core.internal.assign.rank;

import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.solve.Capped;
import org.matchgrid.core.internal.assign.solve.Dispatch;
import org.matchgrid.core.internal.assign.solve.SmallSolver;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Vectors;

/**
 * Finds the best few assignments: it solves the problem on the run's engine, then ranks in this
 * process within a neighbourhood of the optimum, which grows until it holds enough of them.
 */
public final class Ranker {
  /** The one implementation of {@link Ranking}. */
  private record Ranked(List<Matching> assignments, RunCosts report) implements Ranking {}

  private Ranker() {}

  /** Returns up to so many assignments in order. */
  public static Ranking best(Table table, int count, Goal goal, RunOptions run) {
    if (count < 1) {
      throw new InputException("the number of assignments must be at least 1, not " + count);
    }
    Control clock = new Control(run);
    MatchResult optimum = Dispatch.solve(table, goal, run, new SmallSolver());
    Control control = new Control(clock.remaining());
    Proof proof = optimum.proof();
    List<Branch> ranked = List.of();
    if (proof != null && count > 1) {
      Neighbourhood near = new Neighbourhood(table, goal, optimum.columnOfRow(), proof, control);
      ranked = rank(near, optimum.pairs(), count, control);
    }
    RunCosts costs = optimum.report().plus(control.costs());
    List<Matching> assignments = new ArrayList<>(List.of(Capped.of(optimum, goal)));
    for (int k = 1; k < ranked.size(); k++) {
      Pairs pairs = ranked.get(k).pairs();
      double objective = Vectors.sum(table.cells(pairs.columnOfRow())) + 0.0;
      if (!Double.isFinite(objective)) {
        break;
      }
      assignments.add(
          MatchResult.unproved(pairs, optimum.entries(), objective, optimum.objective())
              .with(costs));
    }
    return new Ranked(List.copyOf(assignments), costs);
  }

  private static List<Branch> rank(Neighbourhood near, Pairs optimum, int count, Control control) {
    List<Branch> certain = List.of();
    for (double needed = Double.POSITIVE_INFINITY; near.reach() < needed && !control.stopped(); ) {
      near.widen(needed);
      List<Branch> found = Murty.rank(near.network(), optimum, count, control);
      needed = found.size() < count ? Double.POSITIVE_INFINITY : found.get(count - 1).excess();
      double reach = near.reach();
      List<Branch> within = found.stream().takeWhile(branch -> branch.excess() <= reach).toList();
      certain = within.size() > certain.size() ? within : certain;
    }
    return certain;
  }
}
