package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.path.ColumnHeap;

/**
 * A turn of a {@link Search}: each member runs Dijkstra's algorithm on its own rows, for a quota of
 * work. A path is offered as minus its length, so the shortest wins. It counts the free rows that
 * are roots.
 *
 * @param found the paths that won the last turn; null at the start of a search
 * @param horizon longer paths are of no use
 */
record Explore(@Nullable Offers found, boolean lowering, double epsilon, double horizon)
    implements Move.Offering {
  /** A turn scans one of so many parts of a member's rows. More would run ahead of the others. */
  private static final int QUOTA = 32;

  /**
   * A member's distance to each column, and the rows yet to be scanned.
   *
   * @param steps each column that this turn has brought nearer and the row that did, in turn
   */
  private record Labels(double[] distance, ColumnHeap heap, IntArrayList steps) {}

  @Override
  public Offers play(Share share) {
    int roots = found == null ? open(share) : 0;
    Labels labels = found == null ? labels(share) : hear(share, found);
    long quota = share.work + Share.SPARE_WORK + share.rows.weights.size() / QUOTA;
    while (labels.heap.leastKey() < horizon && share.work < quota && !share.isFull()) {
      double reached = labels.heap.leastKey();
      int i = labels.heap.pop();
      if (reached == distanceOf(share, labels, i)) {
        scan(share, labels, i, reached);
      }
    }
    Offers reply = share.reply(false, labels.heap.leastKey() < horizon ? 1 : 0, roots);
    for (int k = 0; k < reply.size(); k++) {
      int j = reply.column()[k];
      int i = j - share.price.length;
      if (i < 0) {
        reply.set(k, j, -labels.distance[j], -1);
      } else {
        int row = share.rows.row(i);
        reply.set(k, share.price.length + row, -lengthOut(share, labels, i), row);
      }
    }
    for (int k = 0; k < labels.steps.size(); k += 2) {
      reply.row()[Arrays.binarySearch(reply.column(), labels.steps.getInt(k))] =
          labels.steps.getInt(k + 1);
    }
    labels.steps.clear();
    return reply;
  }

  private static Labels labels(Share share) {
    return (Labels) Objects.requireNonNull(share.notes);
  }

  private int open(Share share) {
    if (!(share.notes instanceof Labels)) {
      share.notes = null;
      share.notes =
          new Labels(new double[share.price.length], new ColumnHeap(), new IntArrayList());
    }
    Labels labels = labels(share);
    Search.startingDistances(labels.distance, share.price, share.cover, lowering);
    labels.heap.clear();
    int roots = 0;
    for (int i = 0; i < share.held.length; i++) {
      if (share.held[i] >= 0) {
        if (lowering && distanceOf(share, labels, i) < horizon) {
          labels.heap.push(distanceOf(share, labels, i), i);
        }
      } else if (lowering
          ? share.optOut(i) > Share.LOWEST
          : share.best(i) >= share.optOut(i) + epsilon) {
        labels.heap.push(0, i);
        roots++;
      }
    }
    return roots;
  }

  private static Labels hear(Share share, Offers paths) {
    Labels labels = labels(share);
    for (int k = 0; k < paths.size() && paths.column()[k] < share.price.length; k++) {
      if (-paths.value()[k] < labels.distance[paths.column()[k]]) {
        reach(share, labels, paths.column()[k], -paths.value()[k]);
      }
    }
    return labels;
  }

  private static void reach(Share share, Labels labels, int j, double distance) {
    labels.distance[j] = distance;
    int i = share.rows.own(share.owner[j]);
    if (i >= 0) {
      labels.heap.push(distance, i);
    }
  }

  private static double distanceOf(Share share, Labels labels, int i) {
    return share.held[i] < 0 ? 0 : labels.distance[share.column[share.held[i]]];
  }

  /** Returns the length of the path that ends with a row staying free. */
  private double lengthOut(Share share, Labels labels, int i) {
    double slack = share.held[i] < 0 ? share.best(i) : share.worth(share.held[i]) + epsilon;
    return distanceOf(share, labels, i) + Math.max(0, slack - share.optOut(i));
  }

  private void scan(Share share, Labels labels, int i, double reached) {
    int own = share.held[i];
    double profit = own >= 0 ? share.worth(own) : lowering ? share.optOut(i) : share.best(i);
    // Every entry is longer than nothing, so that parents form no cycle.
    double least = Math.nextUp(reached);
    int row = share.rows.row(i);
    share.work += share.size(i);
    for (int e = share.start[i], end = share.start[i + 1]; e < end; e++) {
      double length = reached + ((profit - share.worth(e)) + epsilon);
      int j = share.column[e];
      if (length < horizon && length < labels.distance[j] && least < labels.distance[j]) {
        reach(share, labels, j, Math.max(length, least));
        labels.steps.add(j);
        labels.steps.add(row);
        share.change(j);
      }
    }
    if (!lowering && share.optOut(i) > Share.LOWEST && lengthOut(share, labels, i) < horizon) {
      share.change(share.price.length + i);
    }
  }

  /** Ends a search. The members work out the new prices from their own distances. */
  record Reprice(Offers found, boolean lowering, double reach) implements Move.Offering {
    @Override
    public Offers play(Share share) {
      Search.reprice(share.price, hear(share, found).distance, reach, lowering);
      return Offers.NONE;
    }
  }
}
