package org.matchgrid.partition.internal.pairing;

import java.util.SplittableRandom;
import org.matchgrid.partition.internal.graph.Lists;

/** Offers columns of the same {@link Stairway} range, scored by its bound (Algorithm 4). */
final class StairwayFinder implements NeighborFinder {
  /** The columns of a range all score alike, so a matcher gains nothing from seeing more. */
  private static final int FEW = 8;

  private final LiveRows ranges;
  private final int[] rangeOfColumn;
  private final double[] shared;

  StairwayFinder(PairingInput input, int smallestRange, SplittableRandom random) {
    Stairway stairway = new Stairway(input, smallestRange, random);

    shared = stairway.shared();
    rangeOfColumn = stairway.rangeOfColumn();
    ranges = new LiveRows(Lists.singletons(rangeOfColumn), shared.length, input.order());
  }

  /** Returns the finder that relies on the ranges alone, which are then as small as pairs. */
  static StairwayFinder alone(PairingInput input, SplittableRandom random) {
    return new StairwayFinder(input, 2, random);
  }

  /** Returns what the stairway knows two columns to share. */
  double bound(int column, int other) {
    return rangeOfColumn[column] == rangeOfColumn[other] ? shared[rangeOfColumn[column]] : 0;
  }

  @Override
  public void find(int column, Neighbors into) {
    ranges.collect(column, shared, FEW, Integer.MAX_VALUE, into);
  }

  @Override
  public void setPresent(int column, boolean present) {
    ranges.setPresent(column, present);
  }
}
