package org.matchgrid.core.internal.kernel.replica;

import java.util.Objects;
import org.matchgrid.core.internal.proof.Gap;

/**
 * A turn of a {@link Mender}: each row whose column has become dearer raises the prices of the
 * columns that it now prefers, to what it would pay for them.
 *
 * @param level the price of the columns that stay free, and the cost of opting out
 * @param ulps the last bits of a price that a regret may take; with none, raises are rounded up
 */
record Raise(Mender.Terms terms, boolean opens, double level, double ulps)
    implements Move.Offering {
  /** A turn scans at most so many times the rows that were queued, as a cycle never settles. */
  private static final int ROUNDS = 3;

  /** The entry that last raised each column, and the level that the prices are known to reach. */
  private static final class Notes {
    final int[] entry;
    double level;

    Notes(int columns) {
      entry = new int[columns];
    }
  }

  @Override
  public Offers play(Share share) {
    if (opens) {
      share.wakeAll(true);
      share.notes = new Notes(share.price.length);
    }
    Notes notes = (Notes) Objects.requireNonNull(share.notes);
    if (level > notes.level) {
      notes.level = level;
      lift(share);
    }
    long budget = ROUNDS * share.queuedWork() + Share.SPARE_WORK;
    while (share.queued() > 0 && share.work < budget && !share.isFull()) {
      scan(share, share.next(), notes.entry);
    }
    Offers reply = share.reply(true, share.queued(), 0);
    for (int k = 0; k < reply.size(); k++) {
      int j = reply.column()[k];
      boolean real = j < share.price.length;
      int i = real ? share.rows.ofEntry(notes.entry[j]) : j - share.price.length;
      int row = share.rows.row(i);
      reply.set(k, real ? j : share.price.length + row, real ? share.price[j] : 0, row);
      reply.gain()[k] =
          (real ? share.weight[notes.entry[j]] : share.optOut(i)) - ownWeight(share, i);
    }
    return reply;
  }

  private void lift(Share share) {
    for (int j = 0; j < share.price.length; j++) {
      if (share.price[j] < level && !share.cover.column()[j]) {
        share.price[j] = level;
        wakeOwner(share, j);
      }
    }
    for (int i = 0; i < share.held.length; i++) {
      if (share.held[i] < 0) {
        share.wake(i);
      }
    }
  }

  private static void wakeOwner(Share share, int j) {
    int i = share.rows.own(share.owner[j]);
    if (i >= 0) {
      share.wake(i);
    }
  }

  private static double ownWeight(Share share, int i) {
    return share.held[i] < 0 ? share.optOut(i) : share.weight[share.held[i]];
  }

  private void scan(Share share, int i, int[] raisedBy) {
    double[] price = share.price;
    int own = share.held[i];
    double ownWeight = ownWeight(share, i) + terms.slack();
    double ownPrice = own < 0 ? level : price[share.column[own]];
    double profit = ownWeight - ownPrice;
    double kept = terms.regret(ownWeight) + ulps * Math.ulp(Math.abs(profit) + Math.abs(ownPrice));
    share.work += share.size(i);
    for (int e = share.start[i], end = share.start[i + 1]; e < end; e++) {
      int j = share.column[e];
      double weight = share.weight[e];
      if (weight - price[j] >= profit
          && e != own
          && Gap.excess(weight, price[j], ownWeight, ownPrice) > kept) {
        double raised = (weight - ownWeight) + ownPrice;
        double lacking = ulps > 0 ? 0 : Gap.excess(weight, raised, ownWeight, ownPrice);
        raised = lacking > kept ? Math.max(Math.nextUp(raised), raised + lacking) : raised;
        if (raised > price[j]) {
          price[j] = raised;
          raisedBy[j] = e;
          share.change(j);
          wakeOwner(share, j);
        }
      }
    }
    if (own >= 0 && terms.flips() && (share.optOut(i) - level) - profit > kept) {
      share.change(price.length + i);
    }
  }
}
