package org.matchgrid.core.internal.kernel.round;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Rounds of bids that change a {@link Solution} in place. Nobody else may change the solution
 * between {@link #open} and the last round. Only the solve's own thread calls it.
 */
public abstract sealed class Bidding permits ThreadBidding, GridBidding {
  final WeightedRows weights;
  final Solution solution;

  /** The solution as the bidders see it: transposed while the columns bid. */
  Solution side;

  boolean reversed;
  int pairs;
  IntArrayList bidders = new IntArrayList();

  /** What the replicas lack, or null if they need the whole solution. */
  @Nullable News news;

  /** How many were waiting when their number last fell by a quarter, and the effort since. */
  private int waitingBefore;

  private double effort;

  Bidding(WeightedRows weights, Solution solution) {
    this.weights = weights;
    this.solution = solution;
    side = solution;
  }

  /** Returns the bidding that suits the place of the weights. */
  public static Bidding of(WeightedRows weights, Solution solution) {
    RowBlock whole = weights.whole();
    return whole == null
        ? new GridBidding(weights, solution)
        : new ThreadBidding(weights, whole, solution);
  }

  /** Takes the solution as it is now, and lets its free rows bid. */
  public void open() {
    news = null;
    pairs = solution.pairs().size();
    turn(false);
  }

  /** Lets the free columns bid for rows, which lowers their prices. Only for {@link Increment}. */
  public void reverse() {
    turn(true);
  }

  /** Returns how many still have to bid. */
  public int waiting() {
    return bidders.size();
  }

  /** Returns the number of pairs. */
  public int pairs() {
    return pairs;
  }

  /** Lets each waiting bidder bid at least once. */
  public void round(BidRule rule) {
    effort += effortOfRound();
    bidOnce(rule);
    if (waiting() <= 0.75 * waitingBefore) {
      waitingBefore = waiting();
      effort = 0;
    }
  }

  /** Returns whether it is time for {@link #search}: rounds have cost as much, to little effect. */
  public boolean isStalled() {
    return effort >= 1;
  }

  /**
   * Runs a {@link PathSearch} for those that wait.
   *
   * @return how many fewer wait afterwards
   */
  public int search(double epsilon) {
    int before = waiting();
    news =
        new PathSearch(solution, bidders.toIntArray(), epsilon, reversed)
            .run(weights.coordinator(), lacking());
    pairs = solution.pairs().size();
    turn(reversed);
    // A search that pays is followed by another.
    effort = 8L * (before - waiting()) >= before ? 1 : 0;
    return before - waiting();
  }

  /** Does the work of {@link #round}, and leaves in {@link #news} what the replicas then lack. */
  abstract void bidOnce(BidRule rule);

  /** Returns roughly what the next round costs, as a share of what a search costs. */
  abstract double effortOfRound();

  News lacking() {
    return news == null ? new News.Whole(solution) : news;
  }

  private void turn(boolean columnsBid) {
    reversed = columnsBid;
    side = columnsBid ? solution.transposed() : solution;
    bidders = side.bidders();
    waitingBefore = waiting();
    effort = 0;
  }
}
