package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * Distances in few dimensions. A scan walks a k-d tree, the more promising child first, and skips
 * each node whose box and prices together rule out passing the seeker's bar, or whose box lies
 * beyond the mask's limits.
 */
record TreeRows(PointRows all, Boxes boxes, Mask mask) implements DenseRows {
  /** A scan takes a node whole once it has read so many nodes for each of that one's leaves. */
  private static final int BAD = 32;

  @Override
  public int firstRow() {
    return all.firstRow();
  }

  @Override
  public int rows() {
    return all.rows();
  }

  @Override
  public int columns() {
    return all.columns();
  }

  @Override
  public long bytes() {
    return all.bytes() + 16L * boxes.low().length;
  }

  @Override
  public long work() {
    return Math.min(all.work(), 8192);
  }

  @Override
  public double[] cells(int row, int from, int to, double[] buffer) {
    all.cells(row, from, to, buffer);
    return mask.isEmpty() ? buffer : mask.apply(row, buffer, from, to, buffer);
  }

  @Override
  public double cell(int row, int column) {
    return mask.apply(row, column, all.cell(row, column));
  }

  @Override
  public Census census(int from, int to) {
    Census unmasked = all.census(from, to);
    if (mask.isEmpty()) {
      return unmasked;
    }
    long entries = 0;
    for (int row = from; row < to; row++) {
      entries += within(row, 1);
      for (int k = mask.before(row, 0), end = mask.before(row + 1, 0); k < end; k++) {
        entries -= mask.allows(all.cell(row, (int) mask.listed()[k])) ? 1 : 0;
      }
    }
    return new Census(entries, unmasked.least(), unmasked.greatest());
  }

  /** Counts the columns under a node whose cost is within the limits. */
  private int within(int row, int node) {
    int leaves = boxes.leaves() / Integer.highestOneBit(node);
    int from = (node * leaves - boxes.leaves()) * Prices.LEAF;
    int to = Math.min(columns(), from + leaves * Prices.LEAF);
    double[] point = all.points()[row - firstRow()];
    if (from >= to || isBeyond(point, node)) {
      return 0;
    }
    if (mask.allows(cost(point, node, false)) && mask.allows(cost(point, node, true))) {
      return to - from;
    }
    if (leaves > 1) {
      return within(row, 2 * node) + within(row, 2 * node + 1);
    }
    int count = 0;
    for (int j = from; j < to; j++) {
      count += mask.allows(all.cell(row, j)) ? 1 : 0;
    }
    return count;
  }

  private boolean isBeyond(double[] point, int node) {
    return cost(point, node, false) > mask.most()
        || (mask.least() > 0 && cost(point, node, true) < mask.least());
  }

  private double cost(double[] point, int node, boolean farthest) {
    return PointRows.cost(all.metric(), boxes.squared(point, node, farthest));
  }

  @Override
  public void scan(RowGroup group) {
    for (int k = 0; k < group.size(); k++) {
      visit(group, k, 1, group.start(k, boxes.leaves()), 0);
    }
  }

  /**
   * Searches a node, and returns how many nodes the scan has read by then. A scan that has read
   * many is pruning badly, so it takes ever larger nodes whole.
   *
   * @param coins their bits decide between children that promise the same
   */
  private int visit(RowGroup group, int k, int node, int coins, int read) {
    int leaves = boxes.leaves() / Integer.highestOneBit(node);
    int from = (node * leaves - boxes.leaves()) * Prices.LEAF;
    double[] point = all.points()[group.row(k) - firstRow()];
    Seeker list = group.seeker(k);
    if (leaves == 1) {
      if (mask.isEmpty()) {
        offerRun(list, point, from, Math.min(columns(), from + Prices.LEAF));
      } else {
        offerMasked(list, group.row(k), from);
      }
      return read + 1;
    }
    if (leaves <= read / BAD && mask.isEmpty()) {
      offerRun(list, point, from, Math.min(columns(), from + leaves * Prices.LEAF));
      return read + 1;
    }
    int one = 2 * node + (coins & 1);
    double promise = promise(list, point, one);
    double other = promise(list, point, one ^ 1);
    int first = promise >= other ? one : one ^ 1;
    if (Math.max(promise, other) > list.bar()) {
      read = visit(group, k, first, coins >>> 1, read);
      if (Math.min(promise, other) > list.bar()) {
        read = visit(group, k, first ^ 1, coins >>> 1, read);
      }
    }
    return read;
  }

  /** Returns a value that no column under a node exceeds. */
  private double promise(Seeker list, double[] point, int node) {
    if (boxes.low()[node * boxes.dimension()] == Double.POSITIVE_INFINITY
        || (mask.hasLimit() && isBeyond(point, node))) {
      return Double.NEGATIVE_INFINITY;
    }
    Prices prices = list.prices();
    double promise = list.sign() * cost(point, node, list.sign() > 0) - prices.least(node);
    if (list.sign() < 0 && promise > list.bar()) {
      Planes planes = (Planes) prices.index(() -> new Planes(boxes, all, prices.own()));
      double closer = -planes.leastTotal(point, node, all.metric());
      return closer < promise ? closer : promise;
    }
    return promise;
  }

  private void offerMasked(Seeker list, int row, int from) {
    for (int j = from, to = Math.min(columns(), from + Prices.LEAF); j < to; j++) {
      double cell = all.cell(row, j);
      if (list.sign() * cell - list.prices().of(j) > list.bar()) {
        list.offer(j, mask.apply(row, j, cell));
      }
    }
  }

  /** Runs are too short for the vectorised loops of {@link PointRows} to pay. */
  private void offerRun(Seeker list, double[] point, int from, int to) {
    for (int j = next(list, point, from, to); j < to; j = next(list, point, j + 1, to)) {
      list.offer(j, cost(point, j));
    }
  }

  /** Returns the next column that passes the bar at its own price, in a loop free of calls. */
  private int next(Seeker list, double[] point, int from, int to) {
    double[] price = list.prices().own();
    double sign = list.sign();
    double bar = list.bar();
    for (int j = from; j < to; j++) {
      if (sign * cost(point, j) - price[j] > bar) {
        return j;
      }
    }
    return to;
  }

  /** A tree has at most three axes. */
  private double cost(double[] point, int j) {
    double[][] axes = all.axes();
    double x = axes[0][j] - point[0];
    double y = point.length > 1 ? axes[1][j] - point[1] : 0;
    double z = point.length > 2 ? axes[2][j] - point[2] : 0;
    return PointRows.cost(all.metric(), x * x + y * y + z * z);
  }
}
