package org.matchgrid.partition.internal.pairing;

import org.matchgrid.partition.internal.graph.Orders;

/**
 * GPA: each free column adds its best edge that keeps the edges a set of paths and even cycles, and
 * each of those gets its best matching. Three such rounds run, then a greedy one. As in the paper,
 * the edges come by column and not by weight, which forfeits the original's guarantee.
 */
final class GlobalPathsMatcher implements Matcher {
  private static final int ROUNDS = 3;

  @Override
  public void match(Mates mates) {
    for (int round = 0; round < ROUNDS; round++) {
      Paths paths = new Paths(mates);
      paths.grow();
      paths.settle();
    }
    new GreedyMatcher().match(mates);
  }

  /** Each column has two slots for edges, {@code 2 * column} and the next. */
  private static final class Paths {
    private final Mates mates;
    private final int[] linked;
    private final double[] score;
    private final int[] degree;

    /** At an end of a path: the other end, and the number of edges between them. */
    private final int[] otherEnd;

    private final int[] length;

    Paths(Mates mates) {
      this.mates = mates;
      linked = new int[2 * mates.columns()];
      score = new double[2 * mates.columns()];
      degree = new int[mates.columns()];
      otherEnd = Orders.natural(mates.columns());
      length = new int[mates.columns()];
    }

    void grow() {
      Neighbors neighbors = new Neighbors(mates.columns());
      for (int column : mates.order()) {
        if (mates.of(column) >= 0 || degree[column] == 2) {
          continue;
        }
        mates.search(column, neighbors);
        if (length[column] == 1 || length[column] % 2 == 0) {
          // The edge to the other end would be a repeat, or close an odd cycle.
          neighbors.scale(other -> other == otherEnd[column] ? 0 : 1);
        }
        int best = neighbors.best(mates.finder());
        if (best >= 0) {
          join(column, best, neighbors.score(best));
        }
      }
    }

    private void join(int column, int other, double edgeScore) {
      int left = otherEnd[column];
      int right = otherEnd[other];
      int edges = length[column] + length[other] + 1;
      otherEnd[left] = right;
      otherEnd[right] = left;
      length[left] = edges;
      length[right] = edges;
      link(column, other, edgeScore);
      link(other, column, edgeScore);
    }

    private void link(int column, int other, double edgeScore) {
      linked[2 * column + degree[column]] = other;
      score[2 * column + degree[column]] = edgeScore;
      mates.finder().setPresent(column, ++degree[column] < 2);
    }

    /** Walks the paths from their ends first; whatever then has two edges is on a cycle. */
    void settle() {
      Chain chain = new Chain(mates.columns());
      for (int edges = 1; edges <= 2; edges++) {
        for (int column = 0; column < degree.length; column++) {
          if (degree[column] == edges) {
            walk(column, chain);
            chain.settle(mates);
          }
        }
      }
    }

    private void walk(int first, Chain chain) {
      chain.begin(first);
      int at = first;
      int slot = 2 * first;
      while (true) {
        int next = linked[slot];
        chain.extend(next, score[slot]);
        degree[at] = 0;
        if (degree[next] < 2) {
          degree[next] = 0;
          return;
        }
        slot = 2 * next + (linked[2 * next] == at ? 1 : 0);
        at = next;
      }
    }
  }
}
