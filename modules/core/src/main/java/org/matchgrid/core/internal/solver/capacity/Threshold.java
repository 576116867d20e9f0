package org.matchgrid.core.internal.solver.capacity;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.flow.Choices;
import org.matchgrid.core.internal.kernel.flow.MemberPaths;
import org.matchgrid.core.internal.kernel.flow.Network;
import org.matchgrid.core.internal.kernel.flow.Repair;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.CutBound;
import org.matchgrid.core.internal.proof.PairWeights;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * Makes the lightest pair of a flow as heavy as its score allows. It bisects on a core, with
 * searches that ignore the weights. The cut at which that ends is then shown to all entries, and
 * those that cross it join the core. Where there is no room for one, the members search.
 */
public final class Threshold {
  /**
   * A flow of the best score.
   *
   * @param better a cut that the entries heavier than its lightest pair cannot pass; null at the
   *     time limit
   */
  public record Found(Shares shares, @Nullable Cut better) implements Serializable {}

  private final Spread spread;
  private final Terms terms;
  private final long score;
  private final Core core;
  private boolean gathers;
  private Shares best;

  private Threshold(Spread spread, Terms terms, Solved total) {
    this.spread = spread;
    this.terms = terms;
    best = total.flow().shares();
    score = terms.score(best);
    Choices choices = new Choices(spread, terms, total.entries());
    if (choices.areKept()) {
      choices.scanAll(new double[spread.columns()]);
    }
    core = new Core(spread, choices.all(), choices.areComplete());
    gathers = choices.areKept() && core.add(List.of(Picked.of(best.pairs())));
  }

  /** Starts from a flow of the best score. */
  public static Found raise(Spread spread, Terms terms, Solved total) {
    if (total.flow().shares().size() == 0) {
      return new Found(total.flow().shares(), Cut.NONE);
    }
    return new Threshold(spread, terms, total).raise();
  }

  private Found raise() {
    while (true) {
      Flow failed = bisect();
      Cut cut = Cut.of(failed);
      CutBound bound = CutBound.of(spread, terms, cut, best.lightest(), failed.shares());
      if (spread.control().stopped() || bound.score() < score) {
        return new Found(best, spread.control().stopped() ? null : cut);
      }
      gathers = gathers && core.add(bound.missed());
    }
  }

  /** Returns the largest flow above the best one's lightest pair, once that falls short. */
  private Flow bisect() {
    double tooHigh = Double.MAX_VALUE;
    while (true) {
      spread.control().progress("raising the bottleneck", 0, 0);
      Flow above = largest(best.lightest());
      if (!keep(above)) {
        return above;
      }
      double middle = between(best.lightest(), tooHigh);
      tooHigh = keep(largest(middle)) ? tooHigh : middle;
    }
  }

  private boolean keep(Flow flow) {
    if (terms.score(flow.shares()) < score) {
      return false;
    }
    best = PairWeights.of(spread, flow.shares());
    return true;
  }

  /** Halves the count of doubles between two, so that 64 halvings always suffice. */
  private static double between(double low, double high) {
    long middle =
        (ordered(Double.doubleToLongBits(low)) >> 1)
            + (ordered(Double.doubleToLongBits(high)) >> 1);
    return Math.max(low, Double.longBitsToDouble(ordered(middle)));
  }

  private static long ordered(long bits) {
    return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
  }

  /** Returns a flow of the best score on the entries that weigh more than a floor. */
  private Flow largest(double floor) {
    Shares kept = Starts.fitting(best, terms, weight -> weight > floor);
    Flow start = new Flow(kept, Duals.zero(spread.rows()), Duals.zero(spread.columns()));
    if (!gathers) {
      MemberPaths paths = new MemberPaths(spread, terms, start, floor);
      boolean lacking = true;
      while (lacking && !spread.control().stopped()) {
        lacking = paths.improve();
      }
      return paths.flow();
    }
    RowBlock all = core.entries();
    RowBuilder heavy = new RowBuilder(all.rows(), all.columns(), all.entries());
    for (int i = 0; i < all.rows(); i++) {
      for (int e = all.start()[i]; e < all.start()[i + 1]; e++) {
        if (all.value()[e] > floor) {
          heavy.add(all.column()[e], 0);
        }
      }
      heavy.endRow();
    }
    Network network = Network.of(heavy.build(), terms, start);
    Repair.run(network, Long.MAX_VALUE, spread.control());
    network.tighten();
    return network.flow();
  }
}
