package org.matchgrid.core.internal.kernel.flow;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * The bids of a {@link SeatAuction}. A row bids for as much of its best column as it lacks, at the
 * price that makes that column epsilon worse than its next choice. A column keeps the highest bids
 * that fit, and once it is full its price is the lowest of them. Prices only rise.
 *
 * <p>Seats beyond a column's minimum cost at least a common <em>floor</em>, so a price under the
 * floor is a subsidy. Bids are multiples of epsilon, and a row that bids also renews its other
 * lots; together that keeps a small amount from going round a cycle of large lots at fixed prices.
 */
final class Seating {
  /**
   * By how many epsilons a row lets its list go stale. The prices of the entries that it has not
   * listed have mostly risen as much as the others, and the exact search mends the rest.
   */
  private static final int DRIFT = 4;

  final Lots lots;
  final Prices prices;

  /** The rows that lack something and can bid, and those that wait for a new list. */
  final IntArrayFIFOQueue active = new IntArrayFIFOQueue();

  final IntArrayList waiting = new IntArrayList();

  /** What each row has still to place, and what it has given up on. */
  final long[] lacking;

  final long[] idle;

  /** About the sum of what the rows have still to place. */
  double unplaced;

  double epsilon;
  double floor;

  /** The worths, at a floor of 0, under which a row gives up a spare unit and a needed one. */
  double spareWorth;

  double neededWorth;

  /** The entries that bids have read. */
  long work;

  private final Terms terms;
  private final Choices choices;
  private final double[] price;
  private final long[] least;
  private final long[] most;
  private final RowBlock none;

  /** The bidding row's lot in each column. */
  private final int[] own;

  private int[] changed = new int[16];
  private int best;
  private double bestWorth;
  private double nextWorth;

  Seating(Terms terms, Choices choices, double[] startingPrices) {
    this.terms = terms;
    this.choices = choices;
    least = terms.columns().least();
    most = terms.columns().most();
    lots = new Lots(terms.rows().size(), most.length);
    price = startingPrices.clone();
    Arrays.setAll(price, j -> most[j] == 0 ? Double.POSITIVE_INFINITY : price[j]);
    prices = new Prices(price);
    lacking = new long[terms.rows().size()];
    idle = new long[lacking.length];
    own = new int[most.length];
    none = RowBuilder.empty(1, most.length);
  }

  /** Takes back all lots, and keeps the prices. */
  void reopen() {
    lots.clear();
    active.clear();
    waiting.clear();
    unplaced = 0;
    Arrays.fill(lacking, 0);
    Arrays.fill(idle, 0);
    long mass = terms.mass();
    for (int i = 0; i < lacking.length; i++) {
      giveBack(i, Math.min(terms.rows().most()[i], mass));
    }
  }

  void giveBack(int i, long units) {
    if (lacking[i] == 0 && units > 0) {
      active.enqueue(i);
    }
    lacking[i] += units;
    unplaced += units;
  }

  /** Counts a row's lots. */
  int pairsOf(int i) {
    int count = 0;
    for (int lot = lots.first[i]; lot != 0; lot = lots.next[lot]) {
      count++;
    }
    return count;
  }

  /** Counts the rows that lack something. */
  int left() {
    return active.size() + waiting.size();
  }

  /** Lets a row place what it lacks or give it up, and returns false if it must wait for a list. */
  boolean bid(int i) {
    long load = 0;
    for (int lot = lots.first[i]; lot != 0; lot = lots.next[lot]) {
      own[lots.column[lot]] = lot;
      load += lots.amount[lot];
    }
    double alternative = Double.POSITIVE_INFINITY;
    boolean waits = false;
    while (lacking[i] > 0) {
      long needed = terms.rows().least()[i] - load;
      double giveUp = (needed > 0 ? neededWorth : spareWorth) - floor;
      choose(i);
      double ceiling = choices.ceiling[i] - DRIFT * epsilon;
      if (ceiling > giveUp && bestWorth < ceiling - epsilon) {
        waiting.add(i);
        waits = true;
        break;
      }
      if (bestWorth <= giveUp) {
        idle[i] += lacking[i];
        unplaced -= lacking[i];
        lacking[i] = 0;
        break;
      }
      double other = Math.max(nextWorth, Math.max(ceiling, giveUp));
      long before = lacking[i];
      boolean filled = place(i, needed > 0 ? Math.min(needed, before) : before, other);
      load += before - lacking[i];
      alternative = filled ? other : Math.max(other, bestWorth);
    }
    choices.used(i, none);
    renew(i, alternative);
    return !waits;
  }

  /** Finds the best two entries of a row's list that have room. */
  private void choose(int i) {
    RowBlock list = choices.block[i];
    int[] column = list.column();
    double[] weight = list.value();
    int from = list.start()[choices.local[i]];
    int to = list.start()[choices.local[i] + 1];
    boolean holds = lots.first[i] != 0;
    double first = Double.NEGATIVE_INFINITY;
    double second = Double.NEGATIVE_INFINITY;
    for (int e = from; e < to; e++) {
      double worth = weight[e] - price[column[e]];
      if (worth > second && !(holds && isFilled(i, column[e]))) {
        if (worth > first) {
          second = first;
          first = worth;
          best = e;
        } else {
          second = worth;
        }
      }
    }
    work += to - from + 4;
    bestWorth = first;
    nextWorth = second;
  }

  private boolean isFilled(int i, int j) {
    return own[j] != 0 && lots.amount[own[j]] >= terms.room(i, j);
  }

  /** Bids for the chosen entry, and returns whether that leaves it no room. */
  private boolean place(int i, long wanted, double other) {
    int j = choices.block[i].column()[best];
    double weight = choices.block[i].value()[best];
    double bid = Math.max(onGrid(weight - other), price[j]) + epsilon;
    long room = terms.room(i, j) - (own[j] == 0 ? 0 : lots.amount[own[j]]);
    long units = Math.min(wanted, room);
    if (own[j] == 0) {
      lots.add(i, j, units, weight, bid);
      own[j] = lots.first[i];
    } else {
      lots.change(own[j], units);
      lots.raise(own[j], bid);
    }
    lacking[i] -= units;
    unplaced -= units;
    return units == room;
  }

  private double onGrid(double bid) {
    return Math.floor(bid / epsilon) * epsilon;
  }

  /** Raises a row's lots to what they are worth beside its best other choice, and settles them. */
  private void renew(int i, double alternative) {
    int count = 0;
    for (int lot = lots.first[i]; lot != 0; lot = lots.next[lot]) {
      int j = lots.column[lot];
      double margin = isFilled(i, j) ? epsilon : 2 * epsilon;
      own[j] = 0;
      lots.raise(lot, onGrid(lots.weight[lot] - alternative) + margin);
      if (count == changed.length) {
        changed = Arrays.copyOf(changed, 2 * count);
      }
      changed[count++] = j;
    }
    work += count;
    while (count > 0) {
      settle(changed[--count]);
    }
  }

  /** Sends away the lowest bids that do not fit a column, and sets its price. */
  void settle(int j) {
    long[] load = lots.load;
    while (load[j] > least[j]) {
      long over = load[j] - (lots.lowestBid(j) < floor ? least[j] : most[j]);
      if (over <= 0) {
        break;
      }
      int lot = lots.lowest(j);
      long units = Math.min(over, lots.amount[lot]);
      giveBack(lots.row[lot], units);
      lots.change(lot, -units);
    }
    double asked = price[j];
    if (load[j] > 0 && (load[j] == most[j] || (load[j] == least[j] && lots.lowestBid(j) < floor))) {
      asked = lots.lowestBid(j);
    } else if (load[j] >= least[j]) {
      asked = floor;
    }
    if (asked > price[j]) {
      prices.set(j, asked);
    }
  }
}
