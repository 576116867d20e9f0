package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * Distances in few dimensions. A scan walks a k-d tree, the more promising child first, and skips
 * each node whose box and least price together rule out passing the seeker's bar.
 */
record TreeRows(PointRows all, Boxes boxes) implements DenseRows {
  /** The fewest leaves for which the vectorised loops pay. */
  private static final int LEAST_RUN = 8;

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
    return all.cells(row, from, to, buffer);
  }

  @Override
  public double cell(int row, int column) {
    return all.cell(row, column);
  }

  @Override
  public Census census(int from, int to) {
    return all.census(from, to);
  }

  @Override
  public void scan(RowGroup group) {
    for (int k = 0; k < group.size(); k++) {
      visit(group, k, 1, group.start(k, boxes.leaves()), 0);
    }
  }

  /**
   * Searches a node, and returns how many nodes the scan has read by then. A scan that has read
   * many is pruning badly, so it takes ever larger nodes whole, in the vectorised loops.
   *
   * @param coins their bits decide between children that promise the same
   */
  private int visit(RowGroup group, int k, int node, int coins, int read) {
    int leaves = boxes.leaves() / Integer.highestOneBit(node);
    int from = (node * leaves - boxes.leaves()) * Prices.LEAF;
    double[] point = all.points()[group.row(k) - firstRow()];
    Seeker list = group.seeker(k);
    if (leaves == 1) {
      offerLeaf(list, point, from);
      return read + 1;
    }
    if (leaves >= LEAST_RUN && leaves <= read / 2) {
      int to = Math.min(columns(), from + leaves * Prices.LEAF);
      list.offer(cells(group.row(k), from, to, group.buffer()), from, to);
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
    if (boxes.low()[node * boxes.dimension()] == Double.POSITIVE_INFINITY) {
      return Double.NEGATIVE_INFINITY;
    }
    double cost = PointRows.cost(all.metric(), boxes.squared(point, node, list.sign() > 0));
    return list.sign() * cost - list.prices().least(node);
  }

  /** A leaf is too short for the vectorised loops of {@link PointRows} to pay. */
  private void offerLeaf(Seeker list, double[] point, int from) {
    double[][] axes = all.axes();
    for (int j = from, to = Math.min(columns(), from + Prices.LEAF); j < to; j++) {
      double sum = 0;
      for (int axis = 0; axis < point.length; axis++) {
        double d = axes[axis][j] - point[axis];
        sum += d * d;
      }
      list.offer(j, PointRows.cost(all.metric(), sum));
    }
  }
}
