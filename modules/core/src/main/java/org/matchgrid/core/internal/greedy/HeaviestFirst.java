package org.matchgrid.core.internal.greedy;

import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.io.Serializable;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.bidding.Bidding;
import org.matchgrid.core.internal.bidding.Bounds;
import org.matchgrid.core.internal.bidding.Choice;
import org.matchgrid.core.internal.bidding.Estimate;
import org.matchgrid.core.internal.bidding.Market;
import org.matchgrid.core.internal.bidding.Survey;
import org.matchgrid.core.internal.bidding.WeightedRows;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * Two ways to the matching that takes the heaviest entry whose row and column are free, again and
 * again. It has at least half the pairs and, if no weight is negative, half the weight of any
 * other. A row is scanned once more each time that it loses a column.
 */
public final class HeaviestFirst {
  private static final int POLL_ENTRIES = 1 << 16;

  private HeaviestFirst() {}

  private record Checkpoint(Market market) implements Serializable {}

  /**
   * Takes the entries in order on one thread, as algorithm 2.1 of Sathe's thesis does, with a heap
   * of rows in place of a sorted list. A grid cannot go in order, and gets there by {@link #half}.
   */
  public static Estimate greedy(WeightedRows weights, Survey survey) {
    RowBlock whole = weights.whole();
    if (whole == null) {
      return half(weights, survey);
    }
    Market market = Suitor.emptyMarket(weights.rows(), weights.columns());
    takeInOrder(whole, survey, market, weights.control());
    return estimate(market, survey, weights.control());
  }

  /** Lets all free rows court columns at once, each by the rule of {@link Suitor}. */
  public static Estimate half(WeightedRows weights, Survey survey) {
    Market market =
        weights
            .coordinator()
            .restored(Checkpoint.class)
            .map(Checkpoint::market)
            .orElseGet(() -> Suitor.emptyMarket(weights.rows(), weights.columns()));
    Bidding bidding = Bidding.of(weights, market);
    bidding.open();
    while (bidding.waiting() > 0 && !weights.control().shouldStop()) {
      bidding.round(new Suitor());
      weights.control().progress("pairing", weights.rows() - bidding.waiting(), weights.rows());
      weights.coordinator().checkpoint(Checkpoint.class, () -> new Checkpoint(market));
    }
    return estimate(market, survey, weights.control());
  }

  private static void takeInOrder(RowBlock weights, Survey survey, Market market, Control control) {
    double[] hope = survey.rowHeaviest().clone();
    IntHeapPriorityQueue rows =
        new IntHeapPriorityQueue(
            IntStream.range(0, weights.rows()).toArray(),
            (a, b) -> hope[a] > hope[b] ? -1 : hope[a] < hope[b] ? 1 : a - b);
    Suitor suitor = new Suitor();
    Choice choice = new Choice();
    for (long scanned = POLL_ENTRIES; !rows.isEmpty(); ) {
      if (scanned >= POLL_ENTRIES) {
        scanned = 0;
        control.progress("pairing", weights.rows() - rows.size(), weights.rows());
        if (control.shouldStop()) {
          return;
        }
      }
      int row = rows.firstInt();
      scanned += 1 + weights.start()[row + 1] - weights.start()[row];
      suitor.bid(weights, row, market, null, choice);
      if (choice.column >= 0 && choice.offer < hope[row]) {
        hope[row] = choice.offer;
        rows.changed();
      } else {
        market.accept(rows.dequeueInt(), choice.column, choice.offer, choice.kept);
      }
    }
  }

  private static Estimate estimate(Market market, Survey survey, Control control) {
    double[] held = new double[market.price().length];
    for (int j = 0; j < held.length; j++) {
      held[j] = market.pairs().rowOfColumn()[j] < 0 ? 0 : market.price()[j];
    }
    double objective = Vectors.sum(held);
    int pairs = market.pairs().size();
    int most = control.stopped() ? held.length : (int) Math.min(held.length, 2L * pairs);
    double bound = Bounds.ofSizes(pairs, most, survey.rowHeaviest());
    if (!control.stopped() && survey.lightest() >= 0) {
      bound = Math.min(bound, 2 * objective);
    }
    return new Estimate(market.pairs(), objective, bound);
  }
}
