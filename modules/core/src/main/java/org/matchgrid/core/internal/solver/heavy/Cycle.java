package org.matchgrid.core.internal.solver.heavy;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * An exchange that adds weight: a row moves to a column, whose owner gets the row's old column. If
 * the row or the column was free, the cycle is a path of two entries, and the size stays as it is.
 *
 * @param rival the column's owner, or -1
 * @param weight the row's new weight
 * @param rivalWeight the rival's new weight, or 0 if it ends up free
 */
record Cycle(int row, int column, int rival, double weight, double rivalWeight, double gain)
    implements Comparable<Cycle>, Serializable {

  /**
   * Keeps the cycles that are the best for at least one of their two pairs, best first. Doing so to
   * parts and then to the whole gives the same as doing it once.
   */
  static Cycle[] winners(List<Cycle> cycles) {
    Collections.sort(cycles);
    IntSet served = new IntOpenHashSet(2 * cycles.size());
    List<Cycle> winners = new ArrayList<>();
    for (Cycle cycle : cycles) {
      boolean bestForRow = served.add(cycle.row);
      boolean bestForRival = served.add(cycle.otherPair());
      if (bestForRow || bestForRival) {
        winners.add(cycle);
      }
    }
    return winners.toArray(Cycle[]::new);
  }

  /** Picks cycles that share no vertex from the {@link #winners}, the best first. */
  static Cycle[] disjoint(Cycle[] winners) {
    IntSet taken = new IntOpenHashSet(2 * winners.length);
    List<Cycle> picked = new ArrayList<>();
    for (Cycle cycle : winners) {
      if (!taken.contains(cycle.row) && taken.add(cycle.otherPair())) {
        taken.add(cycle.row);
        picked.add(cycle);
      }
    }
    return picked.toArray(Cycle[]::new);
  }

  /** Puts the larger gain first. No two cycles tie, so the order of replies does not matter. */
  @Override
  public int compareTo(Cycle other) {
    if (gain != other.gain) {
      return gain > other.gain ? -1 : 1;
    }
    return row != other.row ? row - other.row : column - other.column;
  }

  /** A pair goes by its row, and a free column by the complement of its index. */
  private int otherPair() {
    return rival >= 0 ? rival : ~column;
  }
}
