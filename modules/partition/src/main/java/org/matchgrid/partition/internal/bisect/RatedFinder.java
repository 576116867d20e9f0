package org.matchgrid.partition.internal.bisect;

import java.util.Arrays;
import org.matchgrid.partition.internal.pairing.NeighborFinder;
import org.matchgrid.partition.internal.pairing.Neighbors;

/**
 * Adapts a finder to coarsening. It bars vertices with different labels and merged vertices that
 * would be too heavy, and can favour light pairs so that vertices grow evenly.
 */
final class RatedFinder implements NeighborFinder {
  private final NeighborFinder plain;
  private final int[] label;
  private final long[] weight;
  private final long heaviest;
  private final double[] lightness;

  /**
   * With {@code even}, scores are divided by the roots of both weights. The caller may raise
   * weights as it merges.
   */
  RatedFinder(NeighborFinder plain, int[] label, long[] weight, long heaviest, boolean even) {
    this.plain = plain;
    this.label = label;
    this.weight = weight;
    this.heaviest = heaviest;
    lightness = new double[weight.length];
    Arrays.setAll(
        lightness, vertex -> even ? 1 / Math.sqrt((double) Math.max(1, weight[vertex])) : 1);
  }

  @Override
  public void find(int vertex, Neighbors into) {
    long room = heaviest - weight[vertex];
    if (room >= 0) {
      plain.find(vertex, into);
      int wanted = label[vertex];
      double own = lightness[vertex];
      into.scale(
          other -> label[other] == wanted && weight[other] <= room ? own * lightness[other] : 0);
    }
  }

  @Override
  public void setPresent(int vertex, boolean present) {
    plain.setPresent(vertex, present);
  }

  @Override
  public boolean prefers(int vertex, int rival) {
    return plain.prefers(vertex, rival);
  }
}
