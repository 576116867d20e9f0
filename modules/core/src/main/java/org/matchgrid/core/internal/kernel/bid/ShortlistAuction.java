package org.matchgrid.core.internal.kernel.bid;

import java.util.Arrays;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The auction for rows too long to hold. It runs phases of {@link ShortlistBidding} and chooses the
 * epsilon of each.
 *
 * <p>Epsilon starts at the usual distance between a row's best columns and grows while the first
 * phase is a price war. It so finds the scale on which rows compete, whatever the largest cost is.
 * Then it shrinks from phase to phase. Being a power of two, it keeps sums of integers exact.
 */
public final class ShortlistAuction {
  private static final double SHRINK = 8;

  /** The scans or bids a row after which the first phase counts as a price war. */
  private static final double WAR_SCANS = 0.75;

  private static final double WAR_BIDS = 16;

  /**
   * With one row in so many free, bids get {@link #TAIL_PATIENCE} times as long. The last free
   * columns may be on no list, and a larger epsilon only puts off the scans that would find them.
   */
  private static final int TAIL_SHARE = 1024;

  private static final double TAIL_PATIENCE = 4;

  /** Later phases start near their prices, and wait so many times longer before they give up. */
  private static final double LATER_PATIENCE = 256;

  /** By about how many epsilon the exact finish moves prices. */
  private static final double NEAR = 256;

  /** An epsilon below this share of the numbers in play would be lost in rounding. */
  private static final double RESOLUTION = 0x1p-48;

  private static final double LARGEST_EPSILON = 0x1p1000;

  private final Book book;
  private final ShortlistBidding bidding;

  /** The last phase's weights negated, then this phase's. */
  private final double[] change;

  private double next;
  private double total = Double.NaN;
  private boolean stalled;
  private int phases;

  /**
   * The prices and best worths of the first scan, which on tables of many ties prove an optimum.
   */
  private final double[] firstPrice;

  private final double[] firstBest;

  /** Gives every row its first shortlist. */
  public ShortlistAuction(Book book) {
    this.book = book;
    book.rescan(book.allRows(), 0);
    firstPrice = book.prices.toArray();
    firstBest = new double[book.rows];
    Arrays.setAll(firstBest, book::best);
    bidding = new ShortlistBidding(book);
    change = new double[2 * book.rows];
    next = firstEpsilon();
  }

  private double firstEpsilon() {
    double[] gaps = new double[book.rows];
    double[] sizes = new double[book.rows];
    int count = 0;
    for (int i = 0; i < book.rows; i++) {
      double best = book.best(i);
      double gap = best - Math.max(book.worst(i), book.optOut(i));
      sizes[i] = Math.abs(best);
      if (gap > 0 && gap < Double.POSITIVE_INFINITY) {
        // A list may end in stand-ins for "never", which say nothing of the scale.
        gaps[count++] = Math.min(gap / book.width, best == 0 ? gap : 1024 * sizes[i]);
      }
    }
    double size = median(sizes, book.rows);
    double gap = count > 0 ? median(gaps, count) : size > 0 ? size * 0x1p-20 : 0x1p-20;
    return powerOfTwo(Math.max(gap, size * RESOLUTION));
  }

  private static double median(double[] numbers, int count) {
    Arrays.sort(numbers, 0, count);
    return numbers[count / 2];
  }

  private static double powerOfTwo(double about) {
    return Math.min(LARGEST_EPSILON, Math.scalb(1.0, Math.getExponent(about)));
  }

  /** Assigns every row. Returns false if the time ran out first. */
  public boolean phase() {
    bidding.open(next);
    double patience = phases++ == 0 ? 1 : LATER_PATIENCE;
    int wars = 0;
    int vainWars = 0;
    int free = bidding.unassigned();
    long opened = bidding.bids;
    long bids = opened;
    long scans = book.scans;
    while (bidding.unassigned() > 0) {
      bidding.step();
      if (book.control.shouldStop()) {
        return false;
      }
      book.control.progress("bidding", book.columns - bidding.unassigned(), book.columns);
      double allowed = patience * (book.rows + 64);
      allowed *= bidding.unassigned() <= book.rows / TAIL_SHARE ? TAIL_PATIENCE : 1;
      if (bidding.bids - bids > WAR_BIDS * allowed || book.scans - scans > WAR_SCANS * allowed) {
        wars++;
        vainWars += 4L * bidding.unassigned() > 3L * free ? 1 : 0;
        escalate(vainWars);
        free = bidding.unassigned();
        bids = bidding.bids;
        scans = book.scans;
      }
    }
    total = Vectors.sum(book.mateWeight);
    // One sum of both assignments sees a change that is far below a huge total's last digit.
    System.arraycopy(book.mateWeight, 0, change, book.rows, book.rows);
    boolean same = phases > 1 && Vectors.sum(change) == 0;
    Arrays.setAll(change, k -> -book.mateWeight[k % book.rows]);
    stalled = (same && bidding.bids - opened > book.rows / 8) || (wars > 0 && phases > 1);
    next = bidding.epsilon / SHRINK;

    return true;
  }

  /** Doubles epsilon, and after many wars that placed few rows raises it ever faster. */
  private void escalate(int vainWars) {
    if (bidding.epsilon >= book.spread()) {
      // All cells look alike already, so it is the forbidden pairs that make this war.
      return;
    }
    if (bidding.epsilon >= LARGEST_EPSILON) {
      throw book.goal.tooLarge();
    }
    bidding.epsilon = powerOfTwo(Math.scalb(bidding.epsilon, Math.max(1, vainWars - 8)));
  }

  /**
   * Goes back to the first prices, whose least is 0, if every row has a column that was its best
   * then and no dear column is left over.
   */
  public boolean takeFirstPricesIfOptimal() {
    long dear = Arrays.stream(firstPrice).filter(each -> each > 0).count();
    for (int i = 0; i < book.rows; i++) {
      if (book.mateWeight[i] - firstPrice[book.mate[i]] < firstBest[i]) {
        return false;
      }
      dear -= firstPrice[book.mate[i]] > 0 ? 1 : 0;
    }
    if (dear == 0) {
      book.prices = new Prices(firstPrice, book.realColumns);
    }
    return dear == 0;
  }

  /** Returns the weight of the last phase's assignment. */
  public double total() {
    return total;
  }

  /** Returns whether another phase could still tell columns apart. */
  public boolean canRefine() {
    return next >= Math.max(Double.MIN_NORMAL, book.size() * RESOLUTION) && phases < 200;
  }

  /**
   * Returns whether the exact finish can take over cheaply: the total has stopped moving, or few
   * rows are so near their ceilings that small changes of price would send them back to a scan.
   */
  public boolean isNearOptimum() {
    int near = 0;
    for (int i = 0; i < book.rows; i++) {
      near += book.value(i) - book.ceiling[i] < NEAR * bidding.epsilon ? 1 : 0;
    }
    return stalled || near <= book.rows / 16;
  }
}
