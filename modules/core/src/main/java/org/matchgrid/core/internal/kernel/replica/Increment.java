package org.matchgrid.core.internal.kernel.replica;

/**
 * Bertsekas's bid. A row raises the price of its best column until that is epsilon worse than its
 * second best choice. One that is within epsilon of its best keeps what it has.
 */
public final class Increment extends BidRule {
  private static final long serialVersionUID = 1;

  private final double epsilon;
  private final double most;

  /** Makes the rule; no bid adds more than {@code most}, so that prices keep their digits. */
  public Increment(double epsilon, double most) {
    this.epsilon = epsilon;
    this.most = most;
  }

  @Override
  int choose(Share share, int i, double[] offers, int at) {
    int[] column = share.column;
    double[] weight = share.weight;
    double[] price = share.price;
    double best = share.optOut(i);
    double second = Share.LOWEST;
    int chosen = WITHDRAW;
    for (int e = share.start[i], end = share.start[i + 1]; e < end; e++) {
      double worth = weight[e] - price[column[e]];
      if (worth > second) {
        second = worth < best ? worth : best;
        chosen = worth > best ? e : chosen;
        best = worth > best ? worth : best;
      }
    }
    if (share.held[i] >= 0 && share.worth(share.held[i]) >= best - epsilon) {
      return KEEP;
    }
    if (chosen >= 0) {
      double before = price[column[chosen]];
      // Rounding must not swallow the raise, or two rows could take turns for ever.
      offers[at] = Math.max(before + epsilon + Math.min(best - second, most), Math.nextUp(before));
    }
    return chosen;
  }
}
