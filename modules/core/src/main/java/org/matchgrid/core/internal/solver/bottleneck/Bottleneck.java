package org.matchgrid.core.internal.solver.bottleneck;

import java.io.Serializable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Among the largest matchings, one whose smallest entry is largest.
 *
 * <p>A largest matching gives a floor and a cover gives a {@link Ceiling}. Each probe matches the
 * entries that reach a threshold: with enough pairs it raises the floor, and otherwise its cover
 * lowers the ceiling. Probes are made at the ceiling, which is usually right within a few. After
 * that every other probe halves the doubles in between, so there are never more than about 140.
 */
public final class Bottleneck {
  private static final int PROBES_AT_THE_CEILING = 10;

  private Bottleneck() {}

  /**
   * The state between two probes.
   *
   * @param best a largest matching, whose smallest entry is {@code floor}
   * @param cover of the whole matrix
   * @param start a matching of entries above the ceiling, and so valid in every later probe
   */
  private record Bracket(Pairs best, double floor, Cover cover, Ceiling ceiling, int[] start)
      implements Serializable {}

  /** Solves for a whole matrix of weights that are not negative. */
  public static MatchResult solve(RowBlock weights, Control control) {
    Weights local = new LocalWeights(weights, control);
    return solve(local, weights.rows(), weights.entries(), control);
  }

  /** Solves on the grid, for the weights of the {@code Weighting} that the members have. */
  public static MatchResult solve(
      Coordinator<RowBlock> coordinator, int rows, int columns, long entries) {
    return solve(new GridWeights(coordinator, columns), rows, entries, coordinator.control());
  }

  private static MatchResult solve(Weights weights, int rows, long entries, Control control) {
    Bracket bracket = weights.restored(Bracket.class).orElse(null);
    if (bracket == null) {
      Largest all = weights.largest(0, Pairs.free(rows));
      Pairs pairs = all.pairs();
      double floor = pairs.size() == 0 ? 0 : weights.smallest(pairs.columnOfRow());
      Cover cover = all.cover();
      if (cover == null) {
        return MatchResult.unproved(pairs, entries, floor, Double.POSITIVE_INFINITY);
      }
      Cover none = new Cover(new boolean[rows], new boolean[pairs.rowOfColumn().length]);
      Ceiling ceiling =
          pairs.size() == 0
              ? new Ceiling(0, none)
              : Ceiling.of(none, weights.uncovered(none), pairs.size());
      bracket = new Bracket(pairs, floor, cover, ceiling, Pairs.free(rows));
    }
    for (int probes = 0; bracket.floor < bracket.ceiling.value(); probes++) {
      weights.checkpoint(Bracket.class, bracket);
      if (control.shouldStop()) {
        return MatchResult.unproved(bracket.best, entries, bracket.floor, bracket.ceiling.value());
      }
      bracket = probe(weights, bracket, probes >= PROBES_AT_THE_CEILING && probes % 2 == 0);
    }
    Proof proof = Proof.ofBottleneck(bracket.cover, bracket.ceiling.heavier());
    return MatchResult.proved(bracket.best, entries, bracket.floor, proof);
  }

  private static Bracket probe(Weights weights, Bracket before, boolean halve) {
    double top = before.ceiling.value();
    Largest found = weights.largest(halve ? between(before.floor, top) : top, before.start);
    int[] columnOfRow = found.pairs().columnOfRow();
    int missing = before.best.size() - found.pairs().size();
    if (missing == 0) {
      double floor = weights.smallest(columnOfRow);
      return new Bracket(found.pairs(), floor, before.cover, before.ceiling, before.start);
    }
    Cover cover = found.cover();
    if (cover == null) {
      return before;
    }
    Ceiling ceiling = Ceiling.of(cover, weights.uncovered(cover), missing);
    return new Bracket(before.best, before.floor, before.cover, ceiling, columnOfRow);
  }

  /** Returns the middle one of the doubles above {@code low} and up to {@code high}. */
  private static double between(double low, double high) {
    return Double.longBitsToDouble(
        (Double.doubleToLongBits(low) + Double.doubleToLongBits(high) + 1) >>> 1);
  }
}
