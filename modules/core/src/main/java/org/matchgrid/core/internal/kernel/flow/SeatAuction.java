package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Finds nearly right prices and amounts by an auction with shrinking epsilon, in which a bid moves
 * a whole amount. Rows that have used up their lists are scanned together, on all threads or in one
 * superstep on the members. Epsilon starts where it is to end, and the first phase raises it for as
 * long as the bidding stalls, so an easy problem has one phase.
 *
 * <p>An exact search follows, so nothing here has to be right, only to end. A phase leaves its last
 * few bidders unplaced, and a row gives up once prices are far beyond the weights. Seats that a
 * coarse phase priced too high are filled by raising the floor, which is to lower all other prices.
 */
public final class SeatAuction {
  /** The largest epsilon, as a share of the weights' reach. */
  private static final double COARSEST = 1.0 / 16;

  private static final double SHRINK = 4;

  /** Epsilon ends at this share of the usual distance between a row's best choices. */
  private static final double LAST_EPSILON = 1.0 / 16;

  private static final double LAST_WHOLE_EPSILON = 1.0 / 2;

  /** Beyond so many rows a column, the last epsilon shrinks in proportion. */
  private static final double CROWD = 64;

  private static final double FINEST = 0x1p-36;

  /** A phase ends when one row in so many is left. */
  private static final int LEFT_OVER = 500;

  /** A phase reads the lists at most so often, and on a grid scans in at most so many rounds. */
  private static final int MOST_PASSES = 200;

  private static final int MOST_ROUNDS_ON_GRID = 100;
  private static final int MOST_RAISES = 20;

  /**
   * Bidding has stalled if more than this share of the bidders is left after a bid for each row.
   */
  private static final double STALLED = 0.6;

  private static final int ROUNDS_IN_A_STALL = 10;

  /** How far beyond the weights, in their reach, a row follows the prices. */
  private static final double PATIENCE = 4;

  private final Spread spread;
  private final Terms terms;
  private final Control control;
  private final Choices choices;
  private final Seating seating;
  private final Scale scale;
  private final int leftOver;
  private final boolean near;
  private final double reach;
  private final long bidders;
  private final long mass;

  /** The most that epsilon may rise to; 0 once it has begun to shrink. */
  private double coarsest;

  /** The epsilon at which the auction expects to end. */
  private double ending;

  private long budget;
  private int rounds;

  /**
   * Scans all rows.
   *
   * @param sample an auction among some of the rows that has run, whose prices this starts from
   */
  public SeatAuction(Spread spread, Terms terms, Choices choices, @Nullable SeatAuction sample) {
    this.spread = spread;
    this.terms = terms;
    this.choices = choices;
    control = spread.control();
    near = sample != null;
    double[] prices = sample != null ? sample.prices(false) : new double[spread.columns()];
    seating = new Seating(terms, choices, prices);
    choices.scanAll(seating.prices.own());
    scale = sample != null ? sample.scale : Scale.of(spread, choices);
    reach = scale.reach() > 0 ? scale.reach() : Math.max(1, Math.abs(scale.middle()));
    mass = terms.mass();
    bidders = Arrays.stream(terms.rows().most()).filter(most -> most > 0).count();
    // A search reads all pairs of the columns that it reaches, so few columns make each one dear.
    leftOver = (int) (Math.min(bidders, 8L * spread.columns()) / LEFT_OVER);
  }

  /**
   * Returns the state after the last phase, or the best at the time limit.
   *
   * @param fine whether the amounts matter too, and not only the prices
   */
  public Flow run(boolean fine) {
    // Where many rows must give up in any case, patience only drives all prices up.
    boolean crowded = terms.rows().total() > terms.columns().total() && !choices.areComplete();
    double hopeless = scale.middle() - (crowded ? 1 : PATIENCE) * reach;
    seating.spareWorth = Math.max(hopeless, terms.goal().optOut());
    seating.neededWorth = hopeless - PATIENCE * reach;
    if (terms.pairMost() == 0 || reach > Terms.HUGE || reach < 1 / Terms.HUGE) {
      return flow(false);
    }
    // The more rows a column has, the more of them are within epsilon of leaving it.
    double share = LAST_EPSILON / (fine ? Math.max(1, terms.transposed().pairsOfRow() / CROWD) : 1);
    coarsest = powerOfTwo(reach * COARSEST);
    seating.epsilon = Math.min(coarsest, powerOfTwo(last(LAST_EPSILON)));
    coarsest = near ? Math.min(coarsest, SHRINK * seating.epsilon) : coarsest;

    Flow kept = null;
    for (int phase = 0; ; phase++) {
      control.progress("bidding", phase, 0);
      ending = last(share);
      phase();
      if (control.stopped()) {
        return kept != null ? kept : flow(false);
      }
      if (scale.reach() == 0 || seating.epsilon <= ending) {
        return flow(scale.whole() && terms.reserve() == Math.rint(terms.reserve()));
      }
      kept = control.hasLimit() ? flow(false) : null;
      seating.epsilon /= SHRINK;
      coarsest = 0;
    }
  }

  private static double powerOfTwo(double atMost) {
    return Math.scalb(1.0, Math.getExponent(atMost));
  }

  /** Returns an epsilon at which to end. */
  private double last(double share) {
    double finest = Math.max(FINEST * reach, Math.ulp(scale.middle()) * 0x1p8);
    double wanted = scale.reach() == 0 ? reach : share * usualStep();
    return Math.max(wanted, Math.max(finest, scale.whole() ? LAST_WHOLE_EPSILON : 0));
  }

  /** Returns the usual distance between a row's best choices. */
  private double usualStep() {
    int used = (int) Math.ceil(terms.pairsOfRow());
    double[] steps =
        choices.sample(Scale.SAMPLE, seating.prices.own()).stream()
            .filter(worths -> worths.length > 1)
            .mapToDouble(worths -> step(worths, Math.min(worths.length - 1, used + 2)))
            .sorted()
            .toArray();
    return steps.length > 0 ? steps[steps.length / 2] : scale.reach() / spread.columns();
  }

  private static double step(double[] worths, int places) {
    return (worths[0] - worths[places]) / places;
  }

  private void phase() {
    seating.reopen();
    double pairs = spread.rows() * (1 + terms.pairsOfRow());
    budget = seating.work + (long) (MOST_PASSES * pairs * (16 + terms.pairsOfRow()));
    rounds = 0;
    double step = seating.epsilon;
    for (int raises = 0; drain() && raises < MOST_RAISES && hasEmptySeats(); raises++) {
      raiseFloor(step);
      step *= 2;
    }
  }

  /** Lets the rows bid until few are left, and returns false if the phase has had its share. */
  private boolean drain() {
    int mostRounds = spread.grid() == null ? Integer.MAX_VALUE : MOST_ROUNDS_ON_GRID;
    long bids = 0;
    long before = bidders;
    for (long clock = 0; !fewAreLeft(); ) {
      if (bids >= bidders) {
        if (seating.left() > STALLED * before && seating.epsilon < coarsest) {
          seating.epsilon = Math.min(coarsest, seating.epsilon * SHRINK);
        }
        before = seating.left();
        bids = 0;
      }
      if (seating.work >= clock) {
        clock = seating.work + (1 << 16);
        if (control.shouldStop() || seating.work > budget) {
          return false;
        }
      }
      if (!seating.active.isEmpty()) {
        bids += seating.bid(seating.active.dequeueInt()) ? 1 : 0;
      } else if (++rounds > mostRounds || control.shouldStop()) {
        return false;
      } else {
        int[] rows = seating.waiting.toIntArray();
        int[] pairs = Arrays.stream(rows).map(seating::pairsOf).toArray();
        choices.scan(rows, pairs, seating.prices, seating.epsilon / 2);
        seating.waiting.clear();
        bids += spread.grid() == null ? 0 : bidders / ROUNDS_IN_A_STALL;
        Arrays.stream(rows).forEach(seating.active::enqueue);
      }
    }
    return true;
  }

  /** Small amounts do not matter to the prices, but in the end each of them takes a search. */
  private boolean fewAreLeft() {
    return seating.left() <= leftOver
        || (seating.epsilon > ending && seating.unplaced * bidders <= (double) leftOver * mass);
  }

  /** Returns whether more seats are empty at a price that asks for a load than rows still lack. */
  private boolean hasEmptySeats() {
    Quota quota = terms.columns();
    double[] price = seating.prices.own();
    double empty = 0;
    double held = 0;
    for (int j = 0; j < price.length; j++) {
      boolean dear = price[j] > seating.floor + seating.epsilon;
      boolean hopeless = price[j] < seating.floor - PATIENCE * reach;
      long wanted = dear ? quota.most()[j] : hopeless ? 0 : quota.least()[j];
      empty += Math.max(0, wanted - seating.lots.load[j]);
      held += seating.lots.load[j];
    }
    return empty - seating.unplaced > held / LEFT_OVER;
  }

  private void raiseFloor(double step) {
    if (Quota.sum(seating.idle) == 0) {
      // As no row has given up, only the differences of the prices mean anything.
      seating.floor = Math.max(seating.floor, Vectors.least(seating.prices.own()));
    }
    seating.floor += step;
    for (int j = 0; j < spread.columns(); j++) {
      seating.settle(j);
    }
    for (int i = 0; i < spread.rows(); i++) {
      seating.giveBack(i, seating.idle[i]);
      seating.idle[i] = 0;
    }
  }

  private Flow flow(boolean whole) {
    Duals columns = new Duals(new int[spread.columns()], prices(whole));
    return new Flow(seating.lots.shares(), Duals.zero(spread.rows()), columns);
  }

  /** Whole prices leave most ties between whole weights as ties, and the search exact. */
  private double[] prices(boolean whole) {
    double[] prices = seating.prices.toArray();
    for (int j = 0; j < prices.length; j++) {
      double price = Double.isFinite(prices[j]) ? prices[j] - seating.floor : 0;
      prices[j] = whole ? Math.floor(price + 0.4) : price;
    }
    return prices;
  }
}
