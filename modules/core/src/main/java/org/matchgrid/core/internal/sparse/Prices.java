package org.matchgrid.core.internal.sparse;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What each column costs a row on top of the cell. No price is below a common level, which can rise
 * without touching the columns. An infinite price hides its column.
 *
 * <p>For scans that prune, it keeps the least price of each run of {@link #LEAF} columns and of
 * each node of a binary tree over the runs. Node 1 is the root, and node {@code k} has the children
 * {@code 2k} and {@code 2k + 1}. One thread writes; any may read between writes.
 */
public final class Prices {
  /** The number of columns in a leaf of the tree. */
  public static final int LEAF = 32;

  /** Prices before the level is applied, so never above the true ones. */
  private final double[] own;

  private double level = Double.NEGATIVE_INFINITY;

  private final int scanned;
  private final int leaves;
  private final double[] least;
  private final boolean[] stale;
  private final IntArrayList staleLeaves = new IntArrayList();
  private volatile @Nullable Index index;

  /** What a table keeps about these prices for its own scans. */
  public interface Index {
    /** Takes in that prices of a leaf have changed. */
    void refresh(int leaf);
  }

  /** Takes over the prices of a table's columns. */
  public Prices(double[] own) {
    this(own, own.length);
  }

  /**
   * Takes over prices of which only the first so many belong to the table. The tree spans those
   * alone, for its nodes must be those of the table's own tree.
   */
  public Prices(double[] own, int scanned) {
    this.own = own;
    this.scanned = scanned;
    leaves = leaves(scanned);
    least = Vectors.filled(2 * leaves, Double.POSITIVE_INFINITY);
    stale = new boolean[leaves];
    for (int j = 0; j < scanned; j += LEAF) {
      set(j, own[j]);
    }
    settle();
  }

  /** Returns the number of leaves over so many columns, a power of two. */
  public static int leaves(int columns) {
    return columns <= LEAF ? 1 : 2 * Integer.highestOneBit((columns - 1) / LEAF);
  }

  /** Returns a price that none under a node of the tree is below. */
  public double least(int node) {
    return Math.max(least[node], level);
  }

  /** Returns the prices before the level is applied. Only {@link #set} may change them. */
  public double[] own() {
    return own;
  }

  /** Returns the index, which the first scan to ask for it makes. */
  public Index index(Supplier<Index> maker) {
    Index kept = index;
    if (kept != null) {
      return kept;
    }
    synchronized (this) {
      kept = index;
      kept = kept == null ? maker.get() : kept;
      index = kept;
      return kept;
    }
  }

  public double level() {
    return level;
  }

  public void level(double least) {
    level = least;
  }

  public double of(int column) {
    return own[column] > level ? own[column] : level;
  }

  public void set(int column, double price) {
    own[column] = price;
    int leaf = column / LEAF;
    if (column < scanned && !stale[leaf]) {
      stale[leaf] = true;
      staleLeaves.add(leaf);
    }
  }

  public double[] toArray() {
    double[] prices = new double[own.length];
    Arrays.setAll(prices, this::of);
    return prices;
  }

  /** Brings the tree up to date; call it between the last write and a scan. */
  public void settle() {
    while (!staleLeaves.isEmpty()) {
      int leaf = staleLeaves.popInt();
      stale[leaf] = false;
      Index kept = index;
      if (kept != null) {
        kept.refresh(leaf);
      }
      double low = Double.POSITIVE_INFINITY;
      for (int j = leaf * LEAF, end = Math.min(scanned, j + LEAF); j < end; j++) {
        low = own[j] < low ? own[j] : low;
      }
      for (int node = leaves + leaf; node > 0 && least[node] != low; node /= 2) {
        least[node] = low;
        low = Math.min(low, least[node ^ 1]);
      }
    }
  }
}
