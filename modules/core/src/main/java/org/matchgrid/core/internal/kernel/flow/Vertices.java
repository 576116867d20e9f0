package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Terms;

/**
 * The rows and then the columns of a problem, with their loads and duals.
 *
 * <p>A dual is a rank and a value, compared in that order. It has two <em>steps</em>, where the
 * value is the vertex's reserve and the rank is 0 or -1. Above the upper step a vertex must be
 * full, between the steps it must have just its minimum, and on a step it may have any load between
 * those of either side.
 */
class Vertices {
  /** The share of its terms' magnitudes up to which a slack is taken for rounding. */
  private static final double NOISE = 0x1p-47;

  final int rows;
  final int count;
  final int bonus;
  final long pairMost;
  final long[] least;
  final long[] most;
  final long[] load;
  final byte[] rank;
  final double[] dual;
  final double[] reserve;

  /** Starts with no loads, and the duals of the columns. */
  Vertices(Terms terms, int[] columnRanks, double[] prices) {
    rows = terms.rows().size();
    count = rows + terms.columns().size();
    bonus = terms.bonus();
    pairMost = terms.pairMost();
    least = both(terms.rows().least(), terms.columns().least());
    most = both(terms.rows().most(), terms.columns().most());
    load = new long[count];
    rank = new byte[count];
    dual = new double[count];
    reserve = new double[count];
    Arrays.fill(reserve, 0, rows, bounded(terms.reserve()));
    for (int j = 0; j < prices.length; j++) {
      set(rows + j, Math.max(-1, Math.min(1 + bonus, columnRanks[j])), prices[j]);
    }
  }

  private long[] both(long[] ofRows, long[] ofColumns) {
    long[] all = Arrays.copyOf(ofRows, count);
    System.arraycopy(ofColumns, 0, all, rows, ofColumns.length);
    return all;
  }

  /** Cuts a weight off where sums of it could overflow. */
  static double bounded(double weight) {
    return weight > Terms.HUGE ? Terms.HUGE : weight < -Terms.HUGE ? -Terms.HUGE : weight;
  }

  /** Compares two duals, or two distances. */
  static boolean below(int rank, double value, int otherRank, double otherValue) {
    return rank < otherRank || (rank == otherRank && value < otherValue);
  }

  final void set(int v, int newRank, double value) {
    rank[v] = (byte) newRank;
    dual[v] = value;
  }

  /** Raises a dual to at least some height. */
  final void lift(int v, int toRank, double value) {
    if (below(rank[v], dual[v], toRank, value)) {
      set(v, toRank, value);
    }
  }

  /** Lowers a dual to at most some height. */
  final void cap(int v, int toRank, double value) {
    if (below(toRank, value, rank[v], dual[v])) {
      set(v, toRank, value);
    }
  }

  /** Lifts a dual to the least that its load allows, or to the top if the vertex takes no part. */
  final void liftToFloor(int v) {
    if (most[v] == 0) {
      set(v, Terms.TOP_RANK, reserve[v]);
    } else {
      lift(v, givingStep(v), reserve[v]);
    }
  }

  /** Returns the rank of the step on which a vertex would give up some load. */
  final int givingStep(int v) {
    return load[v] > least[v] || least[v] == 0 ? 0 : -1;
  }

  /** Returns the rank of the step on which a vertex with room would take more. */
  final int takingStep(int v) {
    return load[v] < least[v] ? -1 : 0;
  }

  /** Returns the least load that a vertex's dual allows. */
  final long required(int v) {
    return below(0, reserve[v], rank[v], dual[v])
        ? most[v]
        : below(-1, reserve[v], rank[v], dual[v]) ? least[v] : 0;
  }

  /** Returns the most load that a vertex's dual allows. */
  final long allowed(int v) {
    return below(rank[v], dual[v], 0, reserve[v]) ? least[v] : most[v];
  }

  /** Returns whether an entry has more slack than rounding explains, so that it must be unused. */
  final boolean isWorseThanDual(int v, int other, double weight) {
    double noise = NOISE * (Math.abs(weight) + Math.abs(dual[other]));
    return below(bonus - rank[other], weight - dual[other] + noise, rank[v], dual[v]);
  }

  /** Returns the most that an entry between two vertices can carry. */
  final long room(int v, int other) {
    return Math.min(pairMost, Math.min(most[v], most[other]));
  }

  /** Returns the duals of the vertices from {@code from} up to {@code to}, less their reserves. */
  final Duals duals(int from, int to) {
    int[] ranks = new int[to - from];
    double[] values = new double[to - from];
    for (int v = from; v < to; v++) {
      ranks[v - from] = rank[v];
      values[v - from] = dual[v] - reserve[v] + 0.0;
    }
    return new Duals(ranks, values);
  }
}
