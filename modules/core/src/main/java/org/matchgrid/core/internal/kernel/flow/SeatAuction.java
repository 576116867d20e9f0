package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Finds nearly right prices and amounts by an auction with shrinking epsilon, in which a bid moves
 * a whole amount. Rows that have used up their lists are scanned together, on all threads or in one
 * superstep on the members.
 *
 * <p>An exact search follows, so nothing here has to be right, only to end. A phase leaves its last
 * few bidders unplaced, and a row gives up once prices are far beyond the weights. Seats that a
 * coarse phase priced too high are filled by raising the floor, which is to lower all other prices.
 */
public final class SeatAuction {
  private static final double FIRST_EPSILON = 1.0 / 16;
  private static final double SHRINK = 4;

  /** Epsilon ends at this share of the usual distance between a row's best choices. */
  private static final double LAST_EPSILON = 1.0 / 16;

  private static final double LAST_WHOLE_EPSILON = 1.0 / 4;
  private static final double FINEST = 0x1p-36;

  /** A phase ends when one row in so many is left. */
  private static final int LEFT_OVER = 500;

  /** A phase reads the lists at most so often, and scans in at most so many rounds. */
  private static final int MOST_PASSES = 200;

  private static final int MOST_ROUNDS_ON_GRID = 100;
  private static final int MOST_RAISES = 12;

  /** How far beyond the weights, in their reach, a row follows the prices. */
  private static final double PATIENCE = 4;

  private final Spread spread;
  private final Terms terms;
  private final Control control;
  private final Choices choices;
  private final Market market;
  private final Scale scale;
  private final int leftOver;
  private long budget;
  private int rounds;

  /** Scans all rows under prices to start from. */
  public SeatAuction(Spread spread, Terms terms, Choices choices, double[] prices) {
    this.spread = spread;
    this.terms = terms;
    this.choices = choices;
    control = spread.control();
    market = new Market(terms, choices, prices);
    choices.scanAll(market.prices.own());
    scale = Scale.of(spread, choices);
    leftOver = spread.rows() / LEFT_OVER;
  }

  /** Returns the state after the last phase, or the best at the time limit. */
  public Flow run() {
    double reach = scale.reach() > 0 ? scale.reach() : Math.max(1, Math.abs(scale.middle()));
    double hopeless = scale.middle() - PATIENCE * reach;
    market.spareWorth = Math.max(hopeless, terms.goal().optOut());
    market.neededWorth = hopeless - PATIENCE * reach;
    market.epsilon = Math.scalb(1.0, Math.getExponent(reach * FIRST_EPSILON));
    double finest = Math.max(FINEST * reach, Math.ulp(scale.middle()) * 0x1p8);
    if (terms.pairMost() == 0
        || reach > Terms.HUGE
        || market.epsilon < Double.MIN_NORMAL / FINEST) {
      return flow(false);
    }
    Flow kept = null;
    for (int phase = 0; ; phase++) {
      control.progress("bidding", phase, 0);
      phase(reach);
      if (control.stopped()) {
        return kept != null ? kept : flow(false);
      }
      if (scale.reach() == 0 || market.epsilon <= finest || isFine()) {
        return flow(scale.whole() && terms.reserve() == Math.rint(terms.reserve()));
      }
      kept = control.remaining().timeLimit().isPresent() ? flow(false) : null;
      market.epsilon /= SHRINK;
    }
  }

  private boolean isFine() {
    if (scale.whole() && market.epsilon <= LAST_WHOLE_EPSILON) {
      return true;
    }
    int used = (int) Math.ceil(terms.pairsOfRow());
    double[] steps =
        choices.sample(Scale.SAMPLE, market.prices.own()).stream()
            .filter(worths -> worths.length > 1)
            .mapToDouble(worths -> step(worths, Math.min(worths.length - 1, used + 2)))
            .sorted()
            .toArray();
    double usual = steps.length > 0 ? steps[steps.length / 2] : scale.reach() / spread.columns();
    return market.epsilon <= LAST_EPSILON * usual;
  }

  private static double step(double[] worths, int places) {
    return (worths[0] - worths[places]) / places;
  }

  private void phase(double reach) {
    market.reopen();
    double pairs = spread.rows() * (1 + terms.pairsOfRow());
    budget = market.work + (long) (MOST_PASSES * pairs * (16 + terms.pairsOfRow()));
    rounds = 0;
    double step = market.epsilon;
    for (int raises = 0; drain() && raises < MOST_RAISES && hasEmptySeats(reach); raises++) {
      raiseFloor(step);
      step *= 2;
    }
  }

  /** Lets the rows bid until few are left, and returns false if the phase has had its share. */
  private boolean drain() {
    int mostRounds = spread.grid() == null ? Integer.MAX_VALUE : MOST_ROUNDS_ON_GRID;
    for (long clock = 0; market.active.size() + market.waiting.size() > leftOver; ) {
      if (market.work >= clock) {
        clock = market.work + (1 << 16);
        if (control.shouldStop() || market.work > budget) {
          return false;
        }
      }
      if (!market.active.isEmpty()) {
        market.bid(market.active.dequeueInt());
      } else if (++rounds > mostRounds || control.shouldStop()) {
        return false;
      } else {
        int[] rows = market.waiting.toIntArray();
        int[] pairs = Arrays.stream(rows).map(market::pairsOf).toArray();
        choices.scan(rows, pairs, market.prices, market.epsilon / 2);
        market.waiting.clear();
        Arrays.stream(rows).forEach(market.active::enqueue);
      }
    }
    return true;
  }

  /** Returns whether more seats are empty at a price that asks for a load than rows still lack. */
  private boolean hasEmptySeats(double reach) {
    Quota quota = terms.columns();
    double[] price = market.prices.own();
    double empty = 0;
    double held = 0;
    for (int j = 0; j < price.length; j++) {
      boolean dear = price[j] > market.floor + market.epsilon;
      boolean hopeless = price[j] < market.floor - PATIENCE * reach;
      long wanted = dear ? quota.most()[j] : hopeless ? 0 : quota.least()[j];
      empty += Math.max(0, wanted - market.lots.load[j]);
      held += market.lots.load[j];
    }
    return empty - Quota.sum(market.lacking) > held / LEFT_OVER;
  }

  private void raiseFloor(double step) {
    market.floor = Math.max(market.floor, Vectors.least(market.prices.own())) + step;
    for (int j = 0; j < spread.columns(); j++) {
      market.settle(j);
    }
    for (int i = 0; i < spread.rows(); i++) {
      market.giveBack(i, market.idle[i]);
      market.idle[i] = 0;
    }
  }

  /** Whole prices leave most ties between whole weights as ties, and the search exact. */
  private Flow flow(boolean whole) {
    double[] prices = market.prices.toArray();
    for (int j = 0; j < prices.length; j++) {
      double price = Double.isFinite(prices[j]) ? prices[j] - market.floor : 0;
      prices[j] = whole ? Math.floor(price + 0.4) : price;
    }
    Shares shares = market.lots.shares();
    return new Flow(shares, Duals.zero(spread.rows()), new Duals(new int[prices.length], prices));
  }
}
