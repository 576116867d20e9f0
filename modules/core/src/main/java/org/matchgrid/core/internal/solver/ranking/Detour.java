package org.matchgrid.core.internal.solver.ranking;

import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Finds the cheapest way to move one row off its column while earlier rows keep theirs: a single
 * search of Dijkstra's from that row back to what it gave up, warm from the branch's potentials.
 */
final class Detour {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final SlackNetwork network;
  private final int rows;
  private final double[] distance;
  private final int[] before;
  private final IntArrayList reached = new IntArrayList();
  private final DoubleHeapIndirectPriorityQueue queue;
  private Branch branch;
  private int first;
  private double limit;

  Detour(SlackNetwork network, Branch root) {
    this.network = network;
    rows = network.rows();
    branch = root;
    distance = Vectors.filled(network.nodes(), NONE);
    before = new int[network.nodes()];
    queue = new DoubleHeapIndirectPriorityQueue(distance);
  }

  /**
   * Returns what moving a row adds to a branch's total, or infinity unless that is under a limit.
   */
  double length(Branch parent, int row, double under) {
    while (!queue.isEmpty()) {
      queue.dequeue();
    }
    while (!reached.isEmpty()) {
      distance[reached.popInt()] = NONE;
    }
    branch = parent;
    first = row;
    limit = under;
    distance[row] = 0;
    reached.add(row);
    leaveRow(row, parent.bansFor(row));
    int target = place(row);
    int[] none = {};
    while (!queue.isEmpty()) {
      int node = queue.dequeue();
      if (node == target) {
        return distance[node];
      } else if (node < rows) {
        leaveRow(node, none);
      } else if (node < network.rowHub()) {
        leaveColumn(node - rows);
      } else {
        leaveHub(node);
      }
    }
    return NONE;
  }

  /** Returns the branch in which a row is the first to differ; it must have an assignment. */
  Branch child(Branch parent, int row) {
    double length = length(parent, row, NONE);
    double[] potential = parent.potential().clone();
    for (int node : reached.toIntArray()) {
      potential[node] += Math.min(distance[node] - length, 0);
    }
    int[] mate = parent.pairs().columnOfRow().clone();
    for (int node = place(row); node != row; node = before[node]) {
      if (before[node] < rows) {
        mate[before[node]] = node < network.rowHub() ? node - rows : -1;
      }
    }
    Pairs pairs = Pairs.of(mate, network.columnSlack().length);
    return new Branch(pairs, row, parent.bansFor(row), potential, parent.excess() + length);
  }

  /** Returns the node that a row now goes to. */
  private int place(int row) {
    int column = branch.pairs().columnOfRow()[row];
    return column < 0 ? network.rowHub() : rows + column;
  }

  private void leaveRow(int i, int[] banned) {
    RowBlock slack = network.slack();
    int mate = branch.pairs().columnOfRow()[i];
    for (int e = slack.start()[i]; e < slack.start()[i + 1]; e++) {
      if (slack.column()[e] != mate && allows(banned, slack.column()[e])) {
        follow(i, rows + slack.column()[e], slack.value()[e]);
      }
    }
    if (mate >= 0 && allows(banned, -1)) {
      follow(i, network.rowHub(), network.rowSlack()[i]);
    }
  }

  private static boolean allows(int[] banned, int column) {
    for (int ban : banned) {
      if (ban == column) {
        return false;
      }
    }
    return true;
  }

  private void leaveColumn(int j) {
    int owner = branch.pairs().rowOfColumn()[j];
    if (owner < 0) {
      follow(rows + j, network.columnHub(), -network.columnSlack()[j]);
    } else if (owner > first) {
      follow(rows + j, owner, -network.slack().value()[network.slack().find(owner, j)]);
    }
  }

  private void leaveHub(int hub) {
    for (int i = first + 1; hub == network.rowHub() && i < rows; i++) {
      if (branch.pairs().columnOfRow()[i] < 0) {
        follow(hub, i, -network.rowSlack()[i]);
      }
    }
    for (int j = 0; hub == network.columnHub() && j < network.columnSlack().length; j++) {
      if (branch.pairs().rowOfColumn()[j] >= first) {
        follow(hub, rows + j, network.columnSlack()[j]);
      }
    }
  }

  private void follow(int from, int to, double cost) {
    double[] potential = branch.potential();
    double length = distance[from] + Math.max(0, cost + potential[from] - potential[to]);
    if (length < distance[to] && length < limit) {
      boolean fresh = distance[to] == NONE;
      distance[to] = length;
      before[to] = from;
      if (fresh) {
        reached.add(to);
        queue.enqueue(to);
      } else {
        queue.changed(to);
      }
    }
  }
}
