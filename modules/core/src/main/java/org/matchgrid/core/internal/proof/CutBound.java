package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * A score that no flow passes on the entries that weigh more than a floor, whatever the ranks of
 * the cut are. A vertex of rank 0 or more adds its minimum, and its capacity times its rank. An
 * entry adds its room times what the ranks of its ends lack of the bonus.
 *
 * @param missed for each row, the heaviest few entries that add something and are no pair
 */
public record CutBound(long score, List<Picked> missed) implements Serializable {
  private static final int NAMED = 4;

  /** Measures a cut with ranks from -1 to the top; the shares only say what need not be named. */
  public static CutBound of(Spread spread, Terms terms, Cut cut, double floor, Shares shares) {
    CutBound entries = spread.read(new Crossing(terms, cut, spread.sign(), floor, shares));
    long vertices = Quota.plus(sum(terms.rows(), cut.rows()), sum(terms.columns(), cut.columns()));
    boolean stopped = spread.control().stopped();
    return new CutBound(
        stopped ? Long.MAX_VALUE : Quota.plus(vertices, entries.score), entries.missed);
  }

  private static long sum(Quota quota, int[] rank) {
    long sum = 0;
    for (int k = 0; k < rank.length; k++) {
      if (rank[k] >= 0) {
        sum = Quota.plus(sum, Quota.plus(quota.least()[k], times(rank[k], quota.most()[k])));
      }
    }
    return sum;
  }

  private static long times(int few, long count) {
    return few * Math.min(count, Long.MAX_VALUE / 4);
  }

  /** The pass over the entries. */
  private record Crossing(Terms terms, Cut cut, double sign, double floor, Shares shares)
      implements Pass<CutBound> {
    @Override
    public Reader<CutBound> open() {
      Prices[] byRank = new Prices[Terms.TOP_RANK + 2];
      Arrays.setAll(byRank, k -> seenFrom(k - 1));
      return (block, from, to) -> {
        long[] score = {0};
        Leaders.Sink missed = new Leaders.Sink();
        new RowGroup(block, 1, 1, () -> new Counter(this, byRank, new Leaders(missed), score))
            .scan(from, to, row -> row);
        return new CutBound(score[0], missed.picked(block.columns()));
      };
    }

    private Prices seenFrom(int rank) {
      return new Prices(
          Arrays.stream(cut.columns())
              .mapToDouble(other -> rank + other < terms.bonus() ? 0 : Double.POSITIVE_INFINITY)
              .toArray());
    }

    @Override
    public CutBound merge(CutBound left, CutBound right) {
      return new CutBound(
          Quota.plus(left.score, right.score), Picked.concat(left.missed, right.missed));
    }
  }

  /** The seeker of a {@link Crossing}. */
  private static final class Counter extends Seeker {
    private final Crossing pass;
    private final Prices[] byRank;
    private final Leaders leaders;
    private final long[] score;
    private int row;

    Counter(Crossing pass, Prices[] byRank, Leaders leaders, long[] score) {
      super(pass.sign, byRank[0]);
      this.pass = pass;
      this.byRank = byRank;
      this.leaders = leaders;
      this.score = score;
    }

    @Override
    protected void open(int i) {
      row = i;
      int[] start = pass.shares.pairs().start();
      leaders.open(NAMED + start[i + 1] - start[i]);
      Prices prices = byRank[pass.cut.rows()[i] + 1];
      aim(prices, pass.floor, Double.MAX_VALUE - prices.least(1));
    }

    @Override
    protected void hit(int j, double weight, double worth) {
      int lack = pass.terms.bonus() - pass.cut.rows()[row] - pass.cut.columns()[j];
      score[0] = Quota.plus(score[0], times(lack, pass.terms.room(row, j)));
      if (weight > leaders.bar() && pass.shares.find(row, j) < 0) {
        leaders.offer(j, weight, weight);
      }
    }

    @Override
    protected void close(int i) {
      leaders.close(i);
    }
  }
}
