package org.matchgrid.core.internal.solver.ranking;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Pairs;

/**
 * A set of assignments and the best of them. In the set, the rows before {@code row} have the
 * columns that they have here, and {@code row} has none of the banned ones.
 *
 * @param banned columns, or -1 for staying unassigned
 * @param potential for each node of the network; proves that no cycle within the set gains
 * @param excess over the optimum
 */
record Branch(Pairs pairs, int row, int[] banned, double[] potential, double excess) {
  /** Returns what a row may not take in the subset where it is the first to differ from here. */
  int[] bansFor(int first) {
    int[] bans = first == row ? Arrays.copyOf(banned, banned.length + 1) : new int[1];
    bans[bans.length - 1] = pairs.columnOfRow()[first];
    return bans;
  }
}
