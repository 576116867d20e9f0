package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Supplier;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The coordinator's side of a solve that runs beside the rows: the pairs and the prices, and which
 * of them the members have yet to hear. In one process the whole matrix is the only member. One
 * thread calls it.
 *
 * <p>Rows of the cover must be matched; the others may stay free, at a weight that is the same for
 * all. Columns of the cover must be matched; the others cost at least 0, and just 0 if they stay
 * free.
 */
public final class Auctioneer {
  /** All replies of a turn name at most one column in so many, which bounds their memory. */
  private static final int TURNS_A_VECTOR = 16;

  /** No reply is cut shorter than this. */
  private static final int LEAST_REPLY = 1 << 16;

  final Pairs pairs;
  final double[] price;
  Cover cover;

  private final Coordinator<RowBlock> coordinator;
  private final int members;
  private final BitSet untold = new BitSet();
  private final boolean surveyed;
  private boolean enrolled;
  private boolean shortlisted;
  private boolean stale;
  private int[] largest;
  private double factor;
  private int untoldCount;
  private int size;
  private double optOut = Share.LOWEST;
  private int expected;

  /**
   * Takes over pairs and prices, which it changes in place. {@link #load} comes next.
   *
   * @param surveyed whether to use the weights of {@link WeightedRows}, and not the stored values
   */
  public Auctioneer(
      Coordinator<RowBlock> coordinator, Pairs pairs, double[] price, boolean surveyed) {
    this.coordinator = coordinator;
    this.pairs = pairs;
    this.price = price;
    cover = Cover.none(0, 0);
    members = coordinator.members();
    this.surveyed = surveyed;
    largest = pairs.columnOfRow();
  }

  /**
   * Has the members weigh their rows under a cover. All pairs must have just one end in it, unless
   * it is empty.
   *
   * @param stayingFree the weight at which rows may opt out, or minus infinity
   * @param times multiplies all weights
   */
  public Profile load(Cover under, double stayingFree, double times) {
    if (!enrolled) {
      long entries = coordinator.superstep(new Enrolment.Enrol(surveyed));
      shortlisted = !surveyed && Shortlisting.suits(rows(), entries, members);
      enrolled = true;
    }
    cover = under;
    optOut = stayingFree;
    factor = times;
    Shortlisting shortlisting =
        shortlisted ? new Shortlisting(price, pairs.columnOfRow(), largest) : null;
    Profile profile =
        coordinator.superstep(
            new Enrolment.Load(
                under, optOut, factor, shortlisting, mostChanges(), control().threads()));
    stale = false;
    untold.clear();
    untoldCount = 0;
    size = pairs.size();
    for (int j = 0; j < price.length; j++) {
      if (price[j] != 0 || pairs.rowOfColumn()[j] >= 0) {
        touch(j);
      }
    }
    return profile;
  }

  private int mostChanges() {
    return Math.max(LEAST_REPLY, price.length / TURNS_A_VECTOR / members);
  }

  /** Returns about how many of a member's entries it holds a second time, with their weights. */
  public static long weighedEntries(Program.Size size) {
    // Shares are not quite equal, so a member may be over the mean that decides.
    long most =
        Math.max((long) Shortlisting.WIDTH * size.memberRows(), 3 * Shortlisting.FEW_ENTRIES / 2);
    boolean longRows = Shortlisting.suits(size.rows(), size.entries(), 1);
    return longRows ? Math.min(size.memberEntries(), most) : size.memberEntries();
  }

  /** Returns whether rows are so long that the members weigh only the best entries of each. */
  public boolean isShortlisted() {
    return shortlisted;
  }

  /** Has every later shortlist hold the present pairs, which are to be a largest matching. */
  public void keepPairs() {
    largest = shortlisted ? pairs.columnOfRow().clone() : largest;
  }

  /** Renews any shortlists. It must come between adopting pairs and the next move. */
  public void refresh() {
    if (shortlisted && stale) {
      load(cover, optOut, factor);
    }
  }

  /** Frees the members' memory. Pairs and prices stay, and can be loaded again. */
  public void close() {
    coordinator.superstep(new Enrolment.Dismiss());
    enrolled = false;
  }

  /** Sets the weight of staying free, for the rows outside the cover. */
  public void optOut(double weight) {
    optOut = weight;
  }

  public double optOut() {
    return optOut;
  }

  public Pairs pairs() {
    return pairs;
  }

  /** Returns the prices, which only {@link #set} may change while the members hold them. */
  public double[] prices() {
    return price;
  }

  public Cover cover() {
    return cover;
  }

  /**
   * Returns the auctioneer as a solution with a cover, which shares its pairs.
   *
   * @param held gives the weight of each row's pair, and is asked only if a row needs a profit
   */
  public Solution solution(Cover under, Supplier<double[]> held) {
    Solution solution = new Solution(pairs, new double[rows()], price.clone(), under);
    double[] weights = null;
    for (int i = 0; i < rows(); i++) {
      int j = pairs.columnOfRow()[i];
      if (j >= 0 && !under.row()[i]) {
        weights = weights == null ? held.get() : weights;
        solution.profit()[i] = Math.max(0, (weights[i] - optOut) - price[j]);
      }
    }
    Arrays.setAll(solution.price(), j -> price[j] + (under.column()[j] ? optOut : 0));
    return solution;
  }

  /** Takes over the pairs of another matching. */
  public void adopt(Pairs others) {
    for (int j = 0; j < price.length; j++) {
      give(j, others.rowOfColumn()[j]);
    }
  }

  /** Takes over the prices of a solution that has a cover. */
  public void adopt(double[] prices, Cover under) {
    for (int j = 0; j < price.length; j++) {
      set(j, under.column()[j] ? prices[j] - optOut : Math.max(0, prices[j]));
    }
  }

  /** Returns the number of pairs. */
  public int size() {
    return size;
  }

  public Control control() {
    return coordinator.control();
  }

  int rows() {
    return pairs.columnOfRow().length;
  }

  /** Gives a column a price and an owner, or -1. Calls for different columns commute. */
  public void set(int j, double to, int row) {
    int before = pairs.rowOfColumn()[j];
    if (before == row && price[j] == to) {
      return;
    }
    if (before >= 0 && pairs.columnOfRow()[before] == j) {
      pairs.columnOfRow()[before] = -1;
    }
    if (row >= 0) {
      pairs.columnOfRow()[row] = j;
    }
    size += (row >= 0 ? 1 : 0) - (before >= 0 ? 1 : 0);
    pairs.rowOfColumn()[j] = row;
    price[j] = to;
    stale = true;
    touch(j);
  }

  /** Changes a price alone. */
  public void set(int j, double to) {
    set(j, to, pairs.rowOfColumn()[j]);
  }

  /** Changes an owner alone. */
  void give(int j, int row) {
    set(j, price[j], row);
  }

  /**
   * Returns whether a row may have an entry that it prefers to all those that its member weighs.
   */
  boolean mayHideEntries() {
    return shortlisted && stale;
  }

  /** Returns whether the members have heard of every change. */
  boolean isTold() {
    return untoldCount == 0;
  }

  /** Has the members hear of a column. */
  void touch(int j) {
    if (!untold.get(j)) {
      untold.set(j);
      untoldCount++;
    }
  }

  /** Tells the members what has changed, in messages of bounded size, and has them make a move. */
  <R extends Serializable> R play(Move<R> move) {
    int most = members * mostChanges();
    while (untoldCount > 2 * most) {
      turn(news(2 * most), new Listen(), false);
    }
    boolean large = Math.max(expected, untoldCount) >= Superstep.WORTH_REDUCING;
    R reply = turn(news(untoldCount), move, large && members > 1 && move instanceof Move.Offering);
    expected = reply instanceof Offers offers ? offers.size() : 0;
    return reply;
  }

  /** Notes that the next move looks at all rows, and so may have a large reply. */
  void expectMany() {
    expected = rows();
  }

  private <R extends Serializable> R turn(Offers news, Move<R> move, boolean reduced) {
    Turn.Reply<R> reply =
        coordinator.superstep(new Turn<>(news, optOut, move, price.length, reduced));
    control().scanned(reply.work(), reply.busiest());
    return Objects.requireNonNull(reply.value());
  }

  private Offers news(int count) {
    Offers news = Offers.blank(count, false, 0, 0);
    int j = -1;
    for (int k = 0; k < count; k++) {
      j = untold.nextSetBit(j + 1);
      news.set(k, j, price[j], pairs.rowOfColumn()[j]);
    }
    untold.clear(0, j + 1);
    untoldCount -= count;
    return news;
  }

  /** Only hears the news. */
  private record Listen() implements Move.Offering {
    @Override
    public Offers play(Share share) {
      return Offers.NONE;
    }
  }
}
