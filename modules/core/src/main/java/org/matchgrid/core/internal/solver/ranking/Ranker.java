package org.matchgrid.core.internal.solver.ranking;

import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.Matching;
import org.matchgrid.core.assign.Ranking;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Finds the best few assignments: it ranks in this process within a neighbourhood of the optimum,
 * which grows until it holds enough of them.
 */
public final class Ranker {
  /** The one implementation of {@link Ranking}. */
  private record Ranked(List<Matching> assignments, RunCosts report) implements Ranking {}

  private Ranker() {}

  /** Returns up to so many assignments in order. */
  public static Ranking best(
      Table table, int count, Goal goal, MatchResult optimum, Control control) {
    Proof proof = optimum.proof();
    List<Branch> ranked = List.of();
    if (proof != null && count > 1) {
      Neighbourhood near = new Neighbourhood(table, goal, optimum.columnOfRow(), proof, control);
      ranked = rank(near, optimum.pairs(), count, control);
    }
    RunCosts costs = optimum.report().plus(control.costs());
    List<Matching> assignments = new ArrayList<>(List.of(optimum));
    for (int k = 1; k < ranked.size(); k++) {
      Pairs pairs = ranked.get(k).pairs();
      double objective = table.total(pairs.columnOfRow());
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
