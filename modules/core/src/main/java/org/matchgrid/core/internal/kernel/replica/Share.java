package org.matchgrid.core.internal.kernel.replica;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * One member's part of an {@link Auctioneer}: its rows, and its replicas of each column's price and
 * owner. Rows go by their numbers in {@link OwnRows}, except as owners.
 *
 * <p>A move writes to the replicas as if it were alone, and replies with what it changed. The
 * winners for those columns come back as news, so nothing ever has to be undone.
 */
final class Share {
  static final double LOWEST = Double.NEGATIVE_INFINITY;

  /** The work that a turn may always do, as a superstep takes longer than that anyway. */
  static final int SPARE_WORK = 20_000;

  final OwnRows rows;
  final int[] start;
  final int[] column;
  final double[] weight;
  final double[] price;
  final int[] owner;
  final Cover cover;
  final Control threads;

  /** The entry that each row holds, or -1. */
  final int[] held;

  /** The rows that have chosen to stay free. */
  final BitSet withdrawn = new BitSet();

  /** The work of this turn. */
  long work;

  /** What a search or a mending keeps between turns. */
  @Nullable Object notes;

  /** Whether a row has to be scanned when the price of its column changes. */
  boolean watchful;

  private double optOut;
  private final int mostChanges;
  private final BitSet changed = new BitSet();
  private int changes;
  private final int[] queue;
  private final boolean[] isQueued;
  private int head;
  private int queued;
  private long queuedWork;

  /** Starts with no pairs and no prices; a turn ends when it has changed so many columns. */
  Share(OwnRows rows, Cover cover, int mostChanges, Control threads) {
    this.rows = rows;
    this.cover = cover;
    this.mostChanges = mostChanges;
    this.threads = threads;
    start = rows.weights.start();
    column = rows.weights.column();
    weight = rows.weights.value();
    price = new double[rows.weights.columns()];
    owner = Pairs.free(price.length);
    held = Pairs.free(rows.weights.rows());
    queue = new int[held.length];
    isQueued = new boolean[held.length];
  }

  /** Begins a turn. */
  void hear(Offers news, double weightOfStayingFree) {
    optOut = weightOfStayingFree;
    work = 0;
    for (int k = 0; k < news.size(); k++) {
      int j = news.column()[k];
      int row = news.row()[k];
      boolean known = owner[j] == row && price[j] == news.value()[k];
      price[j] = news.value()[k];
      int i = known ? -1 : rows.own(row);
      if (owner[j] != row) {
        evict(j);
        owner[j] = row;
        if (i >= 0) {
          held[i] = rows.weights.find(i, j);
        }
      }
      if (i >= 0 && watchful) {
        wake(i);
      }
    }
  }

  /** Takes a column from its owner, which is queued if it is a row of this member. */
  void evict(int j) {
    int i = rows.own(owner[j]);
    if (i >= 0 && held[i] >= 0 && column[held[i]] == j) {
      held[i] = -1;
      wake(i);
    }
    owner[j] = -1;
  }

  /** Returns what staying free is worth to a row. */
  double optOut(int i) {
    return optOut == LOWEST || cover.row()[rows.row(i)] ? LOWEST : optOut;
  }

  double worth(int entry) {
    return weight[entry] - price[column[entry]];
  }

  /** Returns the worth of a row's best entry, and counts the work. */
  double best(int i) {
    double best = LOWEST;
    for (int e = start[i], end = start[i + 1]; e < end; e++) {
      best = Math.max(best, worth(e));
    }
    work += size(i);
    return best;
  }

  /** Returns the work of scanning a row. */
  int size(int i) {
    return start[i + 1] - start[i] + 4;
  }

  /** Queues a row, unless it is queued. */
  void wake(int i) {
    if (!isQueued[i]) {
      isQueued[i] = true;
      int at = head + queued++;
      queue[at < queue.length ? at : at - queue.length] = i;
      queuedWork += size(i);
    }
  }

  /** Queues all rows in their order, and forgets what an earlier kind of move noted. */
  void wakeAll(boolean watchPrices) {
    watchful = watchPrices;
    notes = null;
    withdrawn.clear();
    Arrays.setAll(queue, i -> i);
    Arrays.fill(isQueued, true);
    head = 0;
    queued = queue.length;
    queuedWork = rows.weights.size();
  }

  int queued() {
    return queued;
  }

  long queuedWork() {
    return queuedWork;
  }

  /** Takes the first row from the queue. */
  int next() {
    int i = queue[head];
    head = head + 1 == queue.length ? 0 : head + 1;
    queued--;
    queuedWork -= size(i);
    isQueued[i] = false;
    return i;
  }

  /** Notes that the reply must name a column. */
  void change(int j) {
    if (!changed.get(j)) {
      changed.set(j);
      changes++;
    }
  }

  /** Returns whether the reply is as large as a message should be. */
  boolean isFull() {
    return changes >= mostChanges;
  }

  /** Returns offers that have only their columns filled in: those changed in this turn. */
  Offers reply(boolean gains, int left, int counted) {
    Offers offers = Offers.blank(changes, gains, left, counted);
    for (int j = changed.nextSetBit(0), k = 0; j >= 0; j = changed.nextSetBit(j + 1)) {
      offers.column()[k++] = j;
    }
    changed.clear();
    changes = 0;
    return offers;
  }
}
