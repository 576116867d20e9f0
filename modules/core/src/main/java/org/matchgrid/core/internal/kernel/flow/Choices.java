package org.matchgrid.core.internal.kernel.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.select.Question;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The entries from which each row bids: its best few at its last scan, and a <em>ceiling</em> on
 * the worth of the rest, which holds for as long as prices only rise. Short sparse rows are listed
 * whole. Where nothing may be gathered, a list is a bid and its runner-up, and is used once.
 */
public final class Choices {
  /** The entries that a list has beyond those that its row uses. */
  private static final int SPARE = 16;

  /**
   * A short row is quickly scanned again, so it lists one in so many of its entries, or these few.
   */
  private static final int LISTED_SHARE = 16;

  private static final int LEAST_SPARE = 4;
  private static final int SPARE_IN_A_BID = 2;

  /** Sparse rows of up to this mean length are not worth listing. */
  private static final int SHORT_ROW = 48;

  /** The entries that hold a row's list, and its place among their rows. */
  final RowBlock[] block;

  final int[] local;
  final double[] ceiling;

  private final Spread spread;
  private final Terms terms;
  private final Scanner scanner;
  private final boolean kept;
  private final boolean complete;
  private final double pairsOfUnit;
  private final int spare;
  private long salt;

  /** Starts with no lists, unless they are the rows themselves. */
  public Choices(Spread spread, Terms terms, long entries) {
    this.spread = spread;
    this.terms = terms;
    int rows = spread.rows();
    scanner = new Scanner(spread);
    salt = spread.control().seed();
    pairsOfUnit = terms.pairsOfRow() * rows / Math.max(1, terms.rows().total());
    spare = Math.max(LEAST_SPARE, Math.min(SPARE, spread.columns() / LISTED_SHARE));
    double listed = rows * (spare + terms.pairsOfRow());
    kept = Math.min((double) entries, 2 * listed) <= spread.coreLimit();
    complete =
        rows > 0
            && spread.isGathered()
            && spread.sign() > 0
            && entries <= listed + (long) SHORT_ROW * rows;
    block = new RowBlock[rows];
    local = new int[rows];
    ceiling = Vectors.filled(rows, complete ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    Arrays.fill(block, complete ? Entries.all(spread) : RowBuilder.empty(1, spread.columns()));
    Arrays.setAll(local, i -> complete ? i : 0);
    spread.gathered(kept ? (long) Math.min((double) entries, listed) : 0);
  }

  /** Returns whether lists are kept, and so can make a core. */
  public boolean areKept() {
    return kept;
  }

  /** Returns whether the lists hold every entry. */
  public boolean areComplete() {
    return complete;
  }

  /** Lists the best entries, under some prices, of every row that has a capacity. */
  public void scanAll(double[] prices) {
    if (!complete) {
      int[] all =
          IntStream.range(0, block.length).filter(i -> terms.rows().most()[i] > 0).toArray();
      scan(all, new int[all.length], new Prices(prices), 0);
    }
  }

  /**
   * Makes new lists for some rows, unless the time is up.
   *
   * @param pairs how many pairs each of them has
   * @param slack by how much a list may miss a better entry
   */
  void scan(int[] rows, int[] pairs, Prices prices, double slack) {
    long[] byWidth = new long[rows.length];
    Arrays.setAll(byWidth, k -> ((long) width(rows[k], pairs[k]) << 32) + rows[k]);
    Arrays.sort(byWidth);
    for (int from = 0, to = 0; from < rows.length; from = to) {
      int width = (int) (byWidth[from] >> 32);
      while (to < rows.length && byWidth[to] >> 32 == width) {
        to++;
      }
      int[] some = Arrays.stream(byWidth, from, to).mapToInt(key -> (int) key).toArray();
      double[] floors = Arrays.stream(some).mapToDouble(i -> floor(i, width, prices)).toArray();
      double heaviest = Double.POSITIVE_INFINITY;
      scanner
          .ask(new Question(some, floors, spread.sign(), heaviest, width, slack, ++salt), prices)
          .forEach(this::take);
    }
  }

  /**
   * Returns a worth that a full list's entries all pass, which spares the scan most near misses.
   */
  private double floor(int i, int width, Prices prices) {
    int from = block[i].start()[local[i]];
    int to = block[i].start()[local[i] + 1];
    double least = to - from < width ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    for (int e = from; e < to; e++) {
      least = Math.min(least, block[i].value()[e] - prices.of(block[i].column()[e]));
    }
    return Math.nextDown(least);
  }

  /** Rows of like widths share a scan, so a width is rounded up. */
  private int width(int i, int pairs) {
    double expected = Math.min(terms.rows().most()[i] * pairsOfUnit, spread.columns());
    int used = Math.max(Math.max(1, pairs), (int) Math.ceil(expected));
    int rounded = used <= 4 ? (kept ? 0 : 4) : 2 * Integer.highestOneBit(used - 1);
    rounded = used > spare / 2 ? Math.max(4, rounded) : rounded;
    int wanted = kept ? spare + rounded : SPARE_IN_A_BID + (used == 1 ? 0 : rounded);
    return Math.min(wanted, spread.columns() + 1);
  }

  private void take(Picked piece) {
    for (int k = 0; k < piece.rows().length; k++) {
      int i = piece.rows()[k];
      block[i] = piece.entries();
      local[i] = k;
      ceiling[i] = piece.ceiling()[k];
    }
  }

  /** Ends a row's turn at bidding. */
  void used(int i, RowBlock none) {
    if (!kept) {
      block[i] = none;
      local[i] = 0;
      ceiling[i] = Double.POSITIVE_INFINITY;
    }
  }

  /** Returns the entries on all lists. */
  public RowBlock all() {
    if (complete) {
      return (RowBlock) Objects.requireNonNull(spread.whole());
    }
    RowBuilder all = new RowBuilder(block.length, spread.columns(), 0);
    for (int i = 0; i < block.length; i++) {
      for (int e = block[i].start()[local[i]]; e < block[i].start()[local[i] + 1]; e++) {
        all.add(block[i].column()[e], block[i].value()[e]);
      }
      all.endRow();
    }
    return all.build();
  }

  /** Returns the worths on the lists of evenly spaced rows, each best first. */
  List<double[]> sample(int count, double[] prices) {
    List<double[]> lists = new ArrayList<>();
    int[] rows = IntStream.range(0, block.length).filter(i -> terms.rows().most()[i] > 0).toArray();
    for (int at = 0; at < rows.length; at += 1 + rows.length / count) {
      int i = rows[at];
      RowBlock list = block[i];
      int from = list.start()[local[i]];
      double[] losses = new double[list.start()[local[i] + 1] - from];
      Arrays.setAll(losses, k -> prices[list.column()[from + k]] - list.value()[from + k]);
      lists.add(
          Arrays.stream(losses)
              .filter(loss -> Math.abs(loss) < Terms.HUGE)
              .sorted()
              .map(loss -> -loss)
              .toArray());
    }
    return lists;
  }
}
