package org.matchgrid.core.internal.solver.symmetric;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.kernel.survey.WeightedRows.Site;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Checks that weights are symmetric up to rounding, without bringing mirror images together: an
 * entry above the diagonal adds a 64-bit hash of its place and its coarse weight, and one below
 * takes the same away. Two close weights can lie on either side of a step of the coarse scale, so
 * the few that are near a step are gathered and compared. A difference of 5e-13 of the magnitude
 * always passes, and one of 4e-9 never does.
 */
public final class Symmetry {
  /** What rounding may change, in units of the last place. */
  private static final long ROUNDING = 1 << 13;

  /** A step of the coarse scale, in the same units. */
  private static final long STEP = 1 << 24;

  private Symmetry() {}

  /**
   * Returns if the matrix is symmetric in magnitude.
   *
   * @param logarithmic whether the weights are the logarithms of the magnitudes
   * @throws InputException naming the first entry that differs from its mirror image
   */
  public static void require(WeightedRows weights, boolean logarithmic) {
    int size = weights.rows();
    if (size != weights.columns()) {
      throw new InputException(
          "a symmetric matrix must be square, but this one is "
              + size
              + " by "
              + weights.columns());
    }
    long balanced = 0;
    long unbalanced = (long) size * size;
    if (weights.coordinator().superstep(new Imbalance(unbalanced, logarithmic)).isBalanced()) {
      return;
    }
    while (unbalanced - balanced > 1 && !weights.control().shouldStop()) {
      long middle = (balanced + unbalanced) >>> 1;
      if (weights.coordinator().superstep(new Imbalance(middle, logarithmic)).isBalanced()) {
        balanced = middle;
      } else {
        unbalanced = middle;
      }
    }
    String place =
        ": the entry in row %d, column %d (counting from 1) and its mirror image differ in magnitude"
            .formatted(balanced / size + 1, balanced % size + 1);
    throw new InputException(
        "the matrix is not symmetric" + (unbalanced - balanced > 1 ? "" : place));
  }

  private static long hash(long place, long level) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(place) ^ Math.floorDiv(level, STEP));
  }

  /** Adds up the hashes of the first places of the upper triangle, counted row by row. */
  private record Imbalance(long places, boolean logarithmic) implements Superstep<RowBlock, Tally> {
    @Override
    public Tally visit(RowBlock block, Replica replica) {
      RowBlock weights = Site.of(block, replica).weights();
      long sum = 0;
      LongArrayList near = new LongArrayList();
      for (int local = 0; local < weights.rows(); local++) {
        int i = weights.firstRow() + local;
        for (int e = weights.start()[local]; e < weights.start()[local + 1]; e++) {
          int j = weights.column()[e];
          long place = (long) Math.min(i, j) * weights.columns() + Math.max(i, j);
          if (place < places && i != j) {
            long level = level(weights.value()[e], place);
            sum += Integer.signum(j - i) * hash(place, level);
            if (Math.floorMod(level + ROUNDING, STEP) < 2 * ROUNDING) {
              near.add(i < j ? place : -place);
              near.add(level);
            }
          }
        }
      }
      return new Tally(sum, near.toLongArray());
    }

    /** Each place has its steps elsewhere, so that no common value is always near one. */
    private long level(double weight, long place) {
      long units = logarithmic ? Math.round(weight * 0x1p52) : Double.doubleToLongBits(weight);
      return units + Math.floorMod(HashCommon.mix(place), STEP);
    }

    @Override
    public Tally merge(Tally left, Tally right) {
      LongArrayList near = new LongArrayList(left.near);
      near.addElements(near.size(), right.near);
      return new Tally(left.sum + right.sum, near.toLongArray());
    }
  }

  /**
   * The sum of the hashes.
   *
   * @param near for each entry near a step, its place (negated below the diagonal) and its level
   */
  private record Tally(long sum, long[] near) implements Serializable {
    boolean isBalanced() {
      Long2LongOpenHashMap levelAt = new Long2LongOpenHashMap();
      for (int k = 0; k < near.length; k += 2) {
        levelAt.put(near[k], near[k + 1]);
      }
      long excused = 0;
      for (int k = 0; k < near.length; k += 2) {
        long place = near[k];
        if (place > 0 && levelAt.containsKey(-place)) {
          long image = levelAt.get(-place);
          if (Math.abs((double) near[k + 1] - (double) image) < STEP / 2.0) {
            excused += hash(place, near[k + 1]) - hash(place, image);
          }
        }
      }
      return sum == excused;
    }
  }
}
