package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.PriorityQueue;
import org.matchgrid.core.internal.kernel.round.WeightedRows.Site;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A step of a {@link PathSearch}: each block follows the paths that have just reached its rows, as
 * far as they stay in the block. A path is replied as a bid of minus its length, by its last row,
 * which keeps the weight of the last entry; so the shortest path to a column wins.
 *
 * @param rows the rows that a shorter path has reached
 * @param horizon longer paths are of no use
 */
record Relax(News news, int[] rows, double horizon) implements Superstep<RowBlock, Bids> {

  /** Every entry is this much longer than its whole number, so that parents form no cycle. */
  private static final double HOP = 0x1p-22;

  /** Longer paths would round that away. */
  static final double LONGEST = 0x1p28;

  /** In this process one visit is a whole search, so it has to watch the clock. */
  private static final int POLL_ROWS = 1024;

  private record Reached(int row, double distance) implements Comparable<Reached> {
    @Override
    public int compareTo(Reached other) {
      return Double.compare(distance, other.distance);
    }
  }

  @Override
  public void update(Replica replica) {
    news.applyTo(replica);
  }

  @Override
  public Bids visit(RowBlock block, Replica replica) {
    Site site = Site.of(block, replica);
    RowBlock weights = site.weights();
    Solution solution = replica.get(Solution.class);
    Distances distances = replica.get(Distances.class);
    PriorityQueue<Reached> queue = new PriorityQueue<>();
    for (int row : rows) {
      if (weights.firstRow() <= row && row < weights.firstRow() + weights.rows()) {
        int own = solution.pairs().columnOfRow()[row];
        queue.add(new Reached(row, own < 0 ? 0 : distances.ofColumn()[own]));
      }
    }
    Bids paths = new Bids();
    IntSet done = new IntOpenHashSet();
    while (!queue.isEmpty()) {
      Reached next = queue.remove();
      if (done.add(next.row)) {
        if (done.size() % POLL_ROWS == 0 && site.threads().shouldStop()) {
          break;
        }
        follow(weights, next, solution, distances, paths, queue);
      }
    }
    return paths;
  }

  @Override
  public Bids merge(Bids left, Bids right) {
    return left.merge(right);
  }

  private void follow(
      RowBlock weights,
      Reached from,
      Solution solution,
      Distances distances,
      Bids paths,
      PriorityQueue<Reached> queue) {
    int local = from.row - weights.firstRow();
    boolean inCover = solution.cover().row()[from.row];
    for (int e = weights.start()[local]; e < weights.start()[local + 1]; e++) {
      int j = weights.column()[e];
      double slack = solution.profit()[from.row] + solution.price()[j] - weights.value()[e];
      double length =
          from.distance + Math.max(0, Math.floor(slack / distances.epsilon()) + 1) + HOP;
      if (length < Math.min(Math.floor(distances.ofColumn()[j]), horizon + 1)
          && !(inCover && solution.cover().column()[j])
          && length < -paths.priceOf(j, Double.NEGATIVE_INFINITY)) {
        paths.add(from.row, j, -length, weights.value()[e]);
        int owner = solution.pairs().rowOfColumn()[j];
        if (weights.firstRow() <= owner && owner < weights.firstRow() + weights.rows()) {
          queue.add(new Reached(owner, length));
        }
      }
    }
  }
}
