package org.matchgrid.core.internal.proof;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The proof for amounts: the {@link Gap} of a flow whose pairs are entries within their capacities.
 *
 * <p>The ranks are a cut. If each load is one that its rank allows, entries under the cut are used
 * to capacity and those over it are unused, then no flow has a higher score, and every flow of the
 * same score is like this one in all three. They differ only on the <em>level</em> entries.
 *
 * <p>Of the values only the columns' are trusted, as prices. A row could at best trade each unit
 * that it holds, or leaves idle, for its best choice with room; it adds what that would gain. A
 * column adds its price for each seat that is empty, or for a negative price each that could be.
 *
 * @param value infinite if the cut proves nothing or the time ran out
 * @param proves whether there is no fault and the value is within the measure
 * @param better for each row, the best few entries with room that its duals undervalue
 */
public record FlowGap(double value, boolean proves, @Nullable Fault fault, List<Picked> better) {
  /** By how much a row's dual may be off, as a share of the weights held and in last places. */
  private static final double TOLERANCE = 1e-11;

  private static final double ULPS = 64;

  /** Measures a flow whose shares have their true weights. */
  public static FlowGap of(Spread spread, Terms terms, Flow flow) {
    double[] products = flow.shares().products();
    double size = 0;
    for (double product : products) {
      size += Math.abs(product);
    }
    double typical =
        Vectors.magnitude(Arrays.copyOf(flow.shares().pairs().value(), products.length));
    double largest =
        Vectors.magnitude(flow.rows().value())
            + Vectors.magnitude(flow.columns().value())
            + Math.abs(terms.reserve());
    double rounding = TOLERANCE * typical + ULPS * Math.ulp(largest);
    Wishes.Found found = spread.read(new Wishes(terms, flow, spread.sign(), rounding));
    double sum = found.sum();
    Fault fault = found.fault();
    long[] loads = flow.shares().columnLoads();
    Quota quota = terms.columns();
    Duals prices = flow.columns();
    for (int j = 0; j < loads.length; j++) {
      long empty = quota.mostAt(j, prices.rank()[j]) - loads[j];
      long spare = loads[j] - quota.leastAt(j, prices.rank()[j]);
      double price = prices.value()[j] + prices.correction(j);
      if (empty < 0 || spare < 0) {
        fault = Fault.first(fault, new Fault(-1, j, Wishes.WRONG_LOAD));
        sum = Double.POSITIVE_INFINITY;
      }
      sum += price > 0 ? price * Math.min(empty, Quota.MOST_MASS) : -price * spare;
    }
    long count = 4L + products.length + spread.rows() + spread.columns();
    double value =
        spread.control().stopped() ? Double.POSITIVE_INFINITY : Gap.roundedUp(sum, count);
    boolean proves =
        fault == null && Gap.proves(spread, terms.goal(), value, size, Gap.allowance(size));
    return new FlowGap(value, proves, fault, found.better());
  }
}
