package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * The pass behind a {@link FlowGap}. As in {@link Regrets}, a plain scan finds the few entries that
 * may beat a row's worst unit, and only those are worked out without rounding.
 *
 * @param rounding by how much a row's own dual may be off
 */
record Wishes(Terms terms, Flow flow, double sign, double rounding) implements Pass<Wishes.Found> {
  static final String WRONG_LOAD = "a load is not one that its rank allows";

  /** How many entries a row names beyond one for each of its pairs. */
  private static final int NAMED = 4;

  /** What some rows add to the gap. */
  record Found(double sum, @Nullable Fault fault, List<Picked> better) implements Serializable {}

  @Override
  public Reader<Found> open() {
    @Nullable Prices[] byRank = new Prices[Terms.TOP_RANK + 2];
    for (int rank : flow.rows().rank()) {
      if (byRank[rank + 1] == null) {
        byRank[rank + 1] = seenFrom(rank);
      }
    }
    return (block, from, to) -> {
      Tally tally = new Tally();
      new RowGroup(block, Spread.LEAST_TASK_ROWS, 1, () -> new Finder(byRank, tally))
          .scan(from, to, row -> row);
      return new Found(tally.sum, tally.fault, tally.better.picked(block.columns()));
    };
  }

  /**
   * Hides the columns over the cut, shows all under it, and never overstates a level one's price.
   */
  private Prices seenFrom(int rank) {
    Duals columns = flow.columns();
    double[] prices = new double[columns.value().length];
    for (int j = 0; j < prices.length; j++) {
      int slack = rank + columns.rank()[j] - terms.bonus();
      double price = columns.value()[j] + columns.correction(j);
      price = columns.correction(j) == 0 ? price : Math.nextDown(price);
      prices[j] = slack == 0 ? price : slack * Double.POSITIVE_INFINITY;
    }
    return new Prices(prices);
  }

  @Override
  public Found merge(Found left, Found right) {
    return new Found(
        left.sum + right.sum,
        Fault.first(left.fault, right.fault),
        Picked.concat(left.better, right.better));
  }

  /** What one reading has found so far. */
  private static final class Tally {
    final Leaders.Sink better = new Leaders.Sink();
    double sum;
    @Nullable Fault fault;
  }

  /** A weight less a corrected price, as the sum of two doubles that is off by at most an error. */
  private static final class Worth {
    double high;
    double low;
    double error;

    Worth set(double weight, double price, double correction) {
      high = weight - price;
      low = Gap.lost(weight, price, high);
      error = 0;
      if (correction != 0) {
        double first = high;
        double small = low - correction;
        error = Math.abs(Gap.lost(low, correction, small));
        high = first + small;
        low = Gap.lost(first, -small, high);
      }
      return this;
    }

    /** Becomes the larger of the two, and errs as much as either. */
    void raiseTo(Worth other) {
      if (other.high > high || (other.high == high && other.low > low)) {
        high = other.high;
        low = other.low;
      }
      error = Math.max(error, other.error);
    }

    /** Returns the most by which this exceeds another, and at least 0. */
    double over(Worth other) {
      double small = low - other.low;
      double excess = high == other.high ? small : (high - other.high) + small + Math.ulp(small);
      return high == Double.NEGATIVE_INFINITY ? 0 : Math.max(0, excess + 2 * (error + other.error));
    }
  }

  /** Finds a row's best choice with room, and checks its side of the cut. */
  private final class Finder extends Seeker {
    private final @Nullable Prices[] byRank;
    private final Tally tally;
    private final Leaders leaders;
    private final Shares shares = flow.shares();
    private final RowBlock pairs = shares.pairs();
    private final Duals columns = flow.columns();
    private final Worth best = new Worth();
    private final Worth worth = new Worth();

    private int row;
    private int rank;
    private double dual;
    private long idle;

    /** The least of the row's dual and the rounded worths of its units. */
    private double worst;

    Finder(@Nullable Prices[] byRank, Tally tally) {
      super(sign, new Prices(new double[0]));
      this.byRank = byRank;
      this.tally = tally;
      leaders = new Leaders(tally.better);
    }

    @Override
    protected void open(int i) {
      row = i;
      rank = flow.rows().rank()[i];
      dual = flow.rows().value()[i] + terms.reserve() + flow.rows().correction(i);
      best.high = Double.NEGATIVE_INFINITY;
      best.error = 0;
      worst = dual;
      long load = 0;
      for (int k = pairs.start()[i]; k < pairs.start()[i + 1]; k++) {
        load += shares.amount()[k];
        int j = pairs.column()[k];
        if (slack(j) > 0) {
          refute(j, "a pair is used that its ranks rule out");
        } else if (slack(j) == 0) {
          worst = Math.min(worst, worthOf(j, pairs.value()[k]).high);
          misfit(j, dual - worth.high, "a pair weighs less than its duals");
        }
      }
      idle = terms.rows().mostAt(i, rank) - load;
      long spare = load - terms.rows().leastAt(i, rank);
      if (idle < 0 || spare < 0) {
        refute(-1, WRONG_LOAD);
      }
      if (idle > 0) {
        worst = Math.min(worst, terms.reserve());
        misfit(-1, dual - terms.reserve(), "a dual is positive where there is room");
      }
      if (spare > 0) {
        best.set(terms.reserve(), 0, 0);
        misfit(-1, terms.reserve() - dual, "a dual is negative where the load could be less");
      }
      leaders.open(NAMED + pairs.start()[i + 1] - pairs.start()[i]);
      Prices prices = byRank[rank + 1];
      double bar = terms.pairMost() == 0 ? Double.POSITIVE_INFINITY : Math.nextDown(worst);
      aim(prices == null ? prices() : prices, bar, Double.POSITIVE_INFINITY);
    }

    private int slack(int j) {
      return rank + columns.rank()[j] - terms.bonus();
    }

    private Worth worthOf(int j, double weight) {
      return worth.set(weight, columns.value()[j], columns.correction(j));
    }

    private void misfit(int j, double by, String reason) {
      if (by > rounding && (tally.fault == null || row < tally.fault.row())) {
        tally.fault = new Fault(row, j, reason);
      }
    }

    private void refute(int j, String reason) {
      misfit(j, Double.POSITIVE_INFINITY, reason);
      tally.sum = Double.POSITIVE_INFINITY;
    }

    @Override
    protected void hit(int j, double weight, double rounded) {
      int k = shares.find(row, j);
      if (k >= 0 && shares.amount()[k] >= terms.pairMost()) {
        return;
      }
      worthOf(j, weight);
      if (slack(j) < 0) {
        refute(j, "the cut misses a pair that could be used more");
        if (k < 0) {
          // Such entries outrank all level ones, which are then of no more interest.
          if (bar() < Double.MAX_VALUE) {
            leaders.clear();
          }
          leaders.offer(j, weight, lead());
          raise(Double.MAX_VALUE);
        }
        return;
      }
      best.raiseTo(worth);
      misfit(j, worth.high - dual, "an entry with room outweighs its duals");
      if (k < 0 && (worth.high > dual || worth.low != 0 || columns.correction(j) != 0)) {
        leaders.offer(j, weight, lead());
        double blur = 4 * Math.ulp(Math.abs(worst) + Math.abs(leaders.bar()));
        raise(Math.max(bar(), worst + leaders.bar() - blur));
      }
    }

    /** Returns by how much the last worth beats the worst, in digits that huge prices leave. */
    private double lead() {
      return (worth.high - worst) + worth.low;
    }

    @Override
    protected void close(int i) {
      for (int k = pairs.start()[i]; k < pairs.start()[i + 1]; k++) {
        int j = pairs.column()[k];
        if (slack(j) == 0) {
          tally.sum += shares.amount()[k] * best.over(worthOf(j, pairs.value()[k]));
        }
      }
      if (idle > 0) {
        tally.sum += Math.min((double) idle, 0x1p53) * best.over(worth.set(terms.reserve(), 0, 0));
      }
      leaders.close(i);
    }
  }
}
