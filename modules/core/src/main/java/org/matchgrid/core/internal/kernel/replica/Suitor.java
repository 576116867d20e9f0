package org.matchgrid.core.internal.kernel.replica;

import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The bid of a row that courts the heaviest of the columns in which it would outweigh the owner. A
 * column's price is its owner's weight, or minus infinity.
 *
 * <p>Of equal weights the lower row's comes first, and within a row the first from the diagonal on.
 * That orders all entries, so there is one matching that no bid can change, whatever the order of
 * the bids.
 */
public final class Suitor extends BidRule {
  private static final long serialVersionUID = 1;

  @Override
  int choose(Share share, int i, double[] offers, int at) {
    if (share.held[i] >= 0) {
      return KEEP;
    }
    int entry = courted(share.rows.weights, i, share.rows.row(i), share.price, share.owner);
    offers[at] = entry < 0 ? 0 : share.weight[entry];
    return entry;
  }

  /** Returns the entry that a local row, which has the number {@code row}, courts; or -1. */
  public static int courted(RowBlock weights, int i, int row, double[] price, int[] owner) {
    double heaviest = Share.LOWEST;
    int wanted = -1;
    int entry = WITHDRAW;
    for (int e = weights.start()[i], end = weights.start()[i + 1]; e < end; e++) {
      double weight = weights.value()[e];
      int j = weights.column()[e];
      if ((weight > heaviest
              || (weight == heaviest && Integer.compareUnsigned(j - row, wanted - row) < 0))
          && Offers.beats(weight, row, price[j], owner[j])) {
        heaviest = weight;
        wanted = j;
        entry = e;
      }
    }
    return entry;
  }
}
