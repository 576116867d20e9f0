package org.matchgrid.core.internal.solver.heavy;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.kernel.survey.Prefetch;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Augmenting paths that give up little weight, for a whole matrix in this process.
 *
 * <p>A phase grows a tree from every free row at once. Columns join roughly in the order of the
 * weight less price that the path to them loses. Unlike in a search for shortest paths, a tree
 * takes the first of the {@link Targets} that it sees and then stops, and no price changes. The
 * trees scan each entry at most once, and a phase that finds no path proves the matching largest.
 */
final class HeavyPaths {
  /** The queue is a ring of this many buckets, each one epsilon wide. */
  private static final int BUCKETS = 64;

  /** Columns join in batches of this many, so that their rows can be fetched together. */
  private static final int BATCH = 128;

  /** The marks of a column that is in no bucket. */
  private static final int UNSEEN = Integer.MAX_VALUE - 1;

  private static final int TARGET = Integer.MAX_VALUE;
  private static final int JOINED = -1;

  /** Once only one row in so many is free, a path may end in moves that heed weights less. */
  private static final int FEW = 256;

  private static final int BLIND_MOVES = 3;

  /** Until then a phase ends when one tree in so many is left, as the last search the longest. */
  private static final int STRAGGLERS = 8;

  private final RowBlock weights;
  private final Targets targets;
  private final Pairs pairs;
  private final double[] price;
  private final double[] profit;
  private final double bucketsPerWeight;
  private final Control control;
  private final Prefetch prefetch = new Prefetch();

  /** For each column, the first level at which it is queued, or one of the three marks. */
  private final int[] queuedAt;

  private final int[] parent;

  /** Each bucket lists a column, the row that reached it and that row's tree, in turn. */
  private final IntArrayList[] buckets = new IntArrayList[BUCKETS];

  private final int[] batchRows = new int[BATCH];
  private final int[] batchTrees = new int[BATCH];
  private boolean[] served = new boolean[0];
  private int level;
  private int growing;

  HeavyPaths(RowBlock weights, Solution solution, double epsilon, Control control) {
    this.weights = weights;
    pairs = solution.pairs();
    targets = new Targets(weights, pairs, control);
    price = solution.price();
    profit = solution.profit();
    bucketsPerWeight = 1 / epsilon;
    this.control = control;
    queuedAt = new int[weights.columns()];
    parent = new int[weights.columns()];
    Arrays.setAll(buckets, k -> new IntArrayList());
  }

  /** Runs a phase from these free rows, and returns how many it matched. */
  int phase(int[] roots) {
    boolean few = roots.length <= weights.rows() / FEW;
    targets.find(few ? BLIND_MOVES : 0);
    for (int j = 0; j < queuedAt.length; j++) {
      queuedAt[j] = targets.contains(j) ? TARGET : UNSEEN;
    }
    int stragglers = few ? 0 : roots.length / STRAGGLERS;
    Arrays.stream(buckets).forEach(IntArrayList::clear);
    served = new boolean[roots.length];
    growing = roots.length;
    level = 0;
    for (int tree = 0; tree < roots.length; tree++) {
      expand(roots[tree], tree);
    }
    for (int idle = 0; idle < BUCKETS && growing > stragglers; level++) {
      IntArrayList bucket = buckets[level % BUCKETS];
      idle = bucket.isEmpty() ? idle + 1 : 0;
      for (int next = 0; next < bucket.size() && growing > stragglers; ) {
        if (control.shouldStop()) {
          return roots.length - growing;
        }
        next = takeBatch(bucket, next);
      }
      bucket.clear();
    }
    return roots.length - growing;
  }

  /** Joins some of a bucket's columns to their trees, and returns where to go on. */
  private int takeBatch(IntArrayList bucket, int from) {
    int[] queue = bucket.elements();
    int count = 0;
    int next = from;
    for (int end = bucket.size(); next < end && count < BATCH; next += 3) {
      int column = queue[next];
      if (queuedAt[column] != JOINED) {
        if (served[queue[next + 2]]) {
          queuedAt[column] = UNSEEN;
        } else {
          queuedAt[column] = JOINED;
          parent[column] = queue[next + 1];
          batchRows[count] = pairs.rowOfColumn()[column];
          batchTrees[count++] = queue[next + 2];
        }
      }
    }
    prefetch.rows(weights, batchRows, 0, count);
    for (int k = 0; k < count; k++) {
      if (!served[batchTrees[k]]) {
        expand(batchRows[k], batchTrees[k]);
      }
    }
    return next;
  }

  private void expand(int row, int tree) {
    int[] column = weights.column();
    double[] value = weights.value();
    double kept = profit[row];
    int target = -1;
    for (int e = weights.start()[row], end = weights.start()[row + 1]; e < end; e++) {
      int j = column[e];
      int queued = queuedAt[j];
      if (queued == TARGET && targets.contains(j)) {
        target =
            target < 0 || value[e] - price[j] > value[target] - price[column[target]] ? e : target;
      } else if (queued > level) {
        int ahead = (int) ((kept + price[j] - value[e]) * bucketsPerWeight + 1);
        int at = level + Math.max(0, Math.min(ahead, BUCKETS - 1));
        if (at < queued) {
          queuedAt[j] = at;
          IntArrayList bucket = buckets[at % BUCKETS];
          bucket.add(j);
          bucket.add(row);
          bucket.add(tree);
        }
      }
    }
    if (target >= 0) {
      augment(row, column[target]);
      served[tree] = true;
      growing--;
    }
  }

  private void augment(int lastRow, int target) {
    int last = target;
    for (int row = lastRow; row >= 0; row = pairs.rowOfColumn()[last]) {
      last = row == lastRow ? target : targets.moveOf(row);
      queuedAt[last] = JOINED;
      parent[last] = row;
    }
    for (int j = last; j >= 0; ) {
      int row = parent[j];
      int given = pairs.columnOfRow()[row];
      pairs.link(row, j);
      profit[row] = weights.value()[weights.find(row, j)] - price[j];
      j = given;
    }
  }
}
