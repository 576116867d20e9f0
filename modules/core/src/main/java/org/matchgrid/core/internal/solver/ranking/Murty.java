package org.matchgrid.core.internal.solver.ranking;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * Lists assignments in order by Murty's partition: what is left of a branch after its best splits
 * by the first row that differs from it. A subset costs one {@link Detour}, which is cut short once
 * it cannot be among those still wanted, and is remembered by its excess alone.
 */
final class Murty {
  /** The best of a subset, not yet worked out; {@code serial} breaks ties by age. */
  private record Lead(double excess, long serial, Branch parent, int row) {}

  private final TreeSet<Lead> leads =
      new TreeSet<>(Comparator.comparingDouble(Lead::excess).thenComparingLong(Lead::serial));
  private final Detour detour;
  private long serial;

  private Murty(Detour detour) {
    this.detour = detour;
  }

  /** Returns up to so many branches, best first. */
  static List<Branch> rank(SlackNetwork network, Pairs optimum, int count, Control control) {
    Branch last = new Branch(optimum, 0, new int[0], new double[network.nodes()], 0);
    Murty murty = new Murty(new Detour(network, last));
    List<Branch> ranked = new ArrayList<>(List.of(last));
    while (ranked.size() < count && murty.split(last, count - ranked.size(), control)) {
      Lead lead = murty.leads.pollFirst();
      if (lead == null) {
        break;
      }
      last = murty.detour.child(lead.parent(), lead.row());
      ranked.add(last);
      control.progress("ranking", ranked.size(), count);
    }
    return ranked;
  }

  /** Adds the leads of a branch, keeping the best so many. Returns false if time ran out. */
  private boolean split(Branch branch, int wanted, Control control) {
    // The last rows have the fewest ways to move, so their searches set a limit cheaply.
    for (int row = branch.pairs().columnOfRow().length - 1; row >= branch.row(); row--) {
      if (control.shouldStop()) {
        return false;
      }
      double worst = leads.size() < wanted ? Double.POSITIVE_INFINITY : leads.last().excess();
      double length = detour.length(branch, row, worst - branch.excess());
      if (length < Double.POSITIVE_INFINITY) {
        leads.add(new Lead(branch.excess() + length, serial++, branch, row));
        if (leads.size() > wanted) {
          leads.pollLast();
        }
      }
    }
    return true;
  }
}
