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
  private static final int FIRST_WIDTH = 16;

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
    List<Branch> ranked = List.of();
    Proof proof = optimum.proof();
    for (int width = FIRST_WIDTH; proof != null && count > Math.max(1, ranked.size()); width *= 4) {
      int entries = Math.max(1, Math.min(width, table.columns()));
      Neighbourhood near = Neighbourhood.of(table, goal, optimum.pairs(), proof, entries, control);
      if (control.stopped()) {
        break;
      }
      List<Branch> found = Murty.rank(near, optimum.pairs(), count, control);
      ranked = found.size() > ranked.size() ? found : ranked;
      if (control.stopped() || near.reach() == Double.POSITIVE_INFINITY) {
        break;
      }
    }
    RunCosts costs = optimum.report().plus(control.costs());
    List<Matching> assignments = new ArrayList<>(List.of(Capped.of(optimum, goal)));
    for (int k = 1; k < ranked.size(); k++) {
      Pairs pairs = ranked.get(k).pairs();
      double objective = Vectors.sum(table.cells(pairs.columnOfRow())) + 0.0;
      assignments.add(
          MatchResult.unproved(pairs, optimum.entries(), objective, optimum.objective())
              .with(costs));
    }
    return new Ranked(List.copyOf(assignments), costs);
  }
}
