package org.matchgrid.core.testing;

import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The optimum under capacities, by Bellman and Ford's paths in exact decimals: the most pairs, then
 * the least cost with each standing pair cheaper by the switching cost, then the most standing
 * pairs.
 *
 * @param cost with the switching cost taken off
 */
public record BestPairs(int pairs, BigDecimal cost, int kept) {
  private static final BestPairs NOTHING = new BestPairs(0, BigDecimal.ZERO, 0);

  /** Returns what some pairs achieve. An infinite cost is forbidden. */
  public static BestPairs score(
      double[][] costs, boolean[][] standing, double switching, boolean[][] chosen) {
    BestPairs sum = NOTHING;
    for (int i = 0; i < costs.length; i++) {
      for (int j = 0; j < costs[i].length; j++) {
        sum = chosen[i][j] ? sum.plus(1, pair(costs[i][j], standing[i][j], switching)) : sum;
      }
    }
    return sum;
  }

  /** Returns the best that any pairs achieve. */
  public static BestPairs of(
      double[][] costs, int[] rowRoom, int[] columnRoom, boolean[][] standing, double switching) {
    int rows = rowRoom.length;
    int[] room = Arrays.copyOf(rowRoom, rows + columnRoom.length);
    System.arraycopy(columnRoom, 0, room, rows, columnRoom.length);
    boolean[][] chosen = new boolean[rows][columnRoom.length];
    BestPairs[][] pair = new BestPairs[rows][columnRoom.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columnRoom.length; j++) {
        pair[i][j] =
            Double.isInfinite(costs[i][j]) ? null : pair(costs[i][j], standing[i][j], switching);
      }
    }
    boolean found = true;
    while (found) {
      found = augment(pair, room, chosen);
    }
    return score(costs, standing, switching, chosen);
  }

  private static boolean augment(BestPairs[][] pair, int[] room, boolean[][] chosen) {
    int rows = pair.length;
    BestPairs[] label = new BestPairs[room.length];
    int[] parent = new int[room.length];
    Arrays.fill(parent, -1);
    for (int i = 0; i < rows; i++) {
      label[i] = room[i] > 0 ? NOTHING : null;
    }
    for (boolean moved = true; moved; ) {
      moved = false;
      for (int i = 0; i < rows; i++) {
        for (int j = 0; j < pair[i].length; j++) {
          int from = chosen[i][j] ? rows + j : i;
          int to = chosen[i][j] ? i : rows + j;
          if (pair[i][j] != null && label[from] != null) {
            BestPairs next = label[from].plus(chosen[i][j] ? -1 : 1, pair[i][j]);
            if (label[to] == null || next.cheaperThan(label[to])) {
              label[to] = next;
              parent[to] = from;
              moved = true;
            }
          }
        }
      }
    }
    int end = -1;
    for (int v = rows; v < room.length; v++) {
      if (room[v] > 0 && label[v] != null && (end < 0 || label[v].cheaperThan(label[end]))) {
        end = v;
      }
    }
    if (end < 0) {
      return false;
    }
    room[end]--;
    int at = end;
    for (; parent[at] >= 0; at = parent[at]) {
      chosen[Math.min(at, parent[at])][Math.max(at, parent[at]) - rows] ^= true;
    }
    room[at]--;
    return true;
  }

  private static BestPairs pair(double cost, boolean standing, double switching) {
    BigDecimal bonus = new BigDecimal(standing ? switching : 0);
    return new BestPairs(1, new BigDecimal(cost).subtract(bonus), standing ? 1 : 0);
  }

  private BestPairs plus(int sign, BestPairs other) {
    BigDecimal sum = sign > 0 ? cost.add(other.cost) : cost.subtract(other.cost);
    return new BestPairs(pairs + sign * other.pairs, sum, kept + sign * other.kept);
  }

  private boolean cheaperThan(BestPairs other) {
    int order = cost.compareTo(other.cost);
    return order < 0 || (order == 0 && kept > other.kept);
  }
}
