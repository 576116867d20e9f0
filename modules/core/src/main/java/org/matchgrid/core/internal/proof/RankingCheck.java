package org.matchgrid.core.internal.proof;

import static org.matchgrid.core.internal.proof.Rejection.require;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Checks that the assignments on a list of the best are valid, as large as the first, all different
 * and in order. A result holds no proof that none is missing between them.
 */
final class RankingCheck {
  private RankingCheck() {}

  /** Checks a list, whose head must be the assignment of the claim. */
  static void run(ClaimCheck first, List<Claim.Listed> list) {
    require(
        Arrays.equals(
            first.claim.numbers().get("objectives"),
            list.stream().mapToDouble(Claim.Listed::objective).toArray()),
        "objectives differs from the solutions");
    require(
        !list.isEmpty() && Arrays.equals(list.get(0).columnOfRow(), first.indices("columnOfRow")),
        "the first solution is not the result's assignment");
    Goal goal = first.goal;
    Set<IntBuffer> seen = new HashSet<>();
    double[] before = null;
    int pairsBefore = 0;
    for (Claim.Listed listed : list) {
      String name = "solution " + (seen.size() + 1);
      ClaimCheck.Held held = first.held(listed.columnOfRow(), "in " + name + ", ");
      require(seen.add(IntBuffer.wrap(listed.columnOfRow())), name + " repeats an earlier one");
      int pairs = held.pairs().size();
      require(
          goal.optional() || pairs == first.claim.matched(),
          name + " has another number of pairs than the first");
      require(pairs == listed.matched(), name + " miscounts its pairs");
      double total = Vectors.sum(held.weights());
      double allowed = ClaimCheck.rounding(held.weights());
      require(
          Math.abs(goal.sign() * total - listed.objective()) <= allowed,
          name + " has an objective that is not its pairs' total");
      if (before != null) {
        double lacking = pairs == pairsBefore ? 0 : (pairsBefore - pairs) * goal.optOut();
        require(
            total + lacking <= Vectors.sum(before) + allowed + ClaimCheck.rounding(before),
            name + " is better than the one before it");
      }
      before = held.weights();
      pairsBefore = pairs;
    }
  }
}
