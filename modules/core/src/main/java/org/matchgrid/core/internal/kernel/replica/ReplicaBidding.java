package org.matchgrid.core.internal.kernel.replica;

import java.util.Objects;

/**
 * Rounds of bids in an {@link Auctioneer}, one superstep each. A member's free rows bid one after
 * another against its replica, and a row that one of them displaces may answer in the same round.
 * The highest bid for each column wins. Prices only rise, so a stale replica does no harm.
 *
 * <p>It is not the kernel of the exact solve in one process, {@code Bidders}. That one packs
 * rounded slacks into words and lets columns bid too, for which it copies the entries by column.
 * Members hold rows only, and searches and mending go on from the very same prices, to the last
 * bit.
 */
public final class ReplicaBidding {
  /**
   * Answers may scan so many times what the first bids of a round did. A budget in bids would let
   * two long rows fight.
   */
  private static final int ANSWERS = 3;

  /** While many rows wait, threads work out so many bids from the same prices. */
  private static final int BATCH = 1 << 12;

  private static final int TASK = 256;

  private final Auctioneer auctioneer;
  private boolean begun;
  private int waiting;
  private int reviewing;

  /** Prepares a phase, at whose start every row looks whether it is still content. */
  public ReplicaBidding(Auctioneer auctioneer) {
    this.auctioneer = auctioneer;
    waiting = auctioneer.rows();
    reviewing = waiting;
  }

  /** Returns how many rows still have to bid, or to look whether they have to. */
  public int waiting() {
    return waiting;
  }

  /** Returns whether every row has had its first look. */
  public boolean isUnderWay() {
    return reviewing == 0;
  }

  /** Lets each waiting row bid, and with {@code answers} those that it displaces on its member. */
  public void round(BidRule rule, boolean answers) {
    if (!begun) {
      auctioneer.expectMany();
    }
    Offers won = auctioneer.play(new Bid(rule, !begun, answers));
    begun = true;
    for (int k = 0; k < won.size(); k++) {
      auctioneer.set(won.column()[k], won.value()[k], won.row()[k]);
    }
    reviewing = won.queued();
    waiting = Math.max(reviewing, auctioneer.rows() - auctioneer.size() - won.counted());
    auctioneer.control().progress("bidding", auctioneer.size(), auctioneer.rows());
  }

  /** Counts the rows that have withdrawn, and reports as queued those yet to have a first look. */
  private record Bid(BidRule rule, boolean opens, boolean answers) implements Move.Offering {
    @Override
    public Offers play(Share share) {
      if (opens) {
        share.wakeAll(false);
        share.notes = new Round(share);
      }
      return ((Round) Objects.requireNonNull(share.notes)).play(rule, answers);
    }
  }

  /** A member's bidding. Batches do not depend on the number of threads, so no result does. */
  private static final class Round {
    private final Share share;
    private final int[] rows = new int[BATCH];
    private final int[] choices = new int[BATCH];
    private final double[] offers = new double[BATCH];
    private int unseen;

    Round(Share share) {
      this.share = share;
      unseen = share.queued();
    }

    Offers play(BidRule rule, boolean answers) {
      int first = share.queued();
      long credit = answers ? Share.SPARE_WORK : 0;
      while (share.queued() > 0 && (first > 0 || credit > 0) && !share.isFull()) {
        int count = (first > 0 ? first : share.queued()) >= BATCH ? BATCH : 1;
        choose(rule, count);
        for (int k = 0; k < count; k++) {
          int size = share.size(rows[k]);
          boolean bid = carryOut(rule, k);
          share.work += size;
          credit += first <= 0 ? -size : bid && answers ? (long) ANSWERS * size : 0;
        }
        first -= count;
        unseen = Math.max(0, unseen - count);
      }
      Offers reply = share.reply(false, unseen, share.withdrawn.cardinality());
      for (int k = 0; k < reply.size(); k++) {
        int j = reply.column()[k];
        reply.set(k, j, share.price[j], share.owner[j]);
      }
      return reply;
    }

    private void choose(BidRule rule, int count) {
      for (int k = 0; k < count; k++) {
        rows[k] = share.next();
      }
      if (count == 1) {
        choices[0] = rule.choose(share, rows[0], offers, 0);
        return;
      }
      share.threads.parallel(
          count / TASK,
          task -> {
            for (int k = task * TASK; k < (task + 1) * TASK; k++) {
              choices[k] = rule.choose(share, rows[k], offers, k);
            }
          });
    }

    /** Returns whether the row did anything. One whose bid has been overtaken chooses again. */
    private boolean carryOut(BidRule rule, int k) {
      int i = rows[k];
      int row = share.rows.row(i);
      int entry = choices[k];
      if (entry >= 0
          && !Offers.beats(
              offers[k], row, share.price[share.column[entry]], share.owner[share.column[entry]])) {
        entry = rule.choose(share, i, offers, k);
        share.work += share.size(i);
      }
      if (entry == BidRule.KEEP) {
        return false;
      }
      if (share.held[i] >= 0) {
        share.owner[share.column[share.held[i]]] = -1;
        share.change(share.column[share.held[i]]);
      }
      share.held[i] = entry;
      share.withdrawn.set(i, entry < 0);
      if (entry >= 0) {
        int j = share.column[entry];
        share.evict(j);
        share.owner[j] = row;
        share.price[j] = offers[k];
        share.change(j);
      }
      return true;
    }
  }
}
