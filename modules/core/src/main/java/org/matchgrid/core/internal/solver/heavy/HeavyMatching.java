package org.matchgrid.core.internal.solver.heavy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Increment;
import org.matchgrid.core.internal.kernel.replica.ReplicaBidding;
import org.matchgrid.core.internal.kernel.replica.Search;
import org.matchgrid.core.internal.kernel.survey.Bounds;
import org.matchgrid.core.internal.kernel.survey.Estimate;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.Survey;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * A largest matching of heavy entries: greedy pairs, then more pairs, then {@link FourCycles}.
 *
 * <p>The paper prefers heavy entries only where a breadth-first search has a tie to break. Here the
 * free rows first push their way in by a few rounds of coarse bids, which is push-relabel with
 * weights in the labels. Searches that follow those prices place the rest. The prices also give the
 * bound, and rule out most cycles unseen.
 */
public final class HeavyMatching {
  /** Epsilon, as a share of the mean spread of a row. */
  private static final double EPSILON = 0.1;

  /** Pushing ends after so many bids of each row, or when no more than this share is free. */
  private static final double BIDS_PER_ROW = 2;

  private static final double FEW = 0.004;
  private static final int MOST_ROUNDS = 64;

  /** A row gives up pushing when it has paid this many times the range of the weights. */
  private static final double PURSE = 4;

  /** Searches can find as little as one path each. Past this many, weights no longer count. */
  private static final int MOST_SEARCHES = 200;

  private final WeightedRows weights;
  private final Control control;
  private final Survey survey;
  private final Solution solution;
  private final double epsilon;

  /** The matching while it grows. */
  private record Checkpoint(Solution solution) implements Serializable {}

  private HeavyMatching(WeightedRows weights, Survey survey) {
    this.weights = weights;
    this.survey = survey;
    control = weights.control();
    solution =
        weights
            .coordinator()
            .restored(Checkpoint.class)
            .map(Checkpoint::solution)
            .orElseGet(() -> claims(weights, survey));
    epsilon =
        Math.max(
            EPSILON * survey.spread(), Math.max(1e-6 * survey.range(), 1e-12 * survey.magnitude()));
  }

  /** Returns a largest matching, unless the time runs out. Columns must ascend within a row. */
  public static Estimate solve(WeightedRows weights, Survey survey) {
    FourCycles cycles =
        weights
            .coordinator()
            .restored(FourCycles.class)
            .orElseGet(() -> new HeavyMatching(weights, survey).grow());
    cycles.run(weights.coordinator());
    return new Estimate(cycles.holdings.pairs(), Vectors.sum(cycles.holdings.held()), cycles.bound);
  }

  private static Solution claims(WeightedRows weights, Survey survey) {
    Pairs pairs = survey.claim(Pairs.none(weights.rows(), weights.columns()));
    return Solution.voluntary(pairs, new double[weights.rows()], new double[weights.columns()]);
  }

  private FourCycles grow() {
    Auctioneer auctioneer =
        new Auctioneer(weights.coordinator(), solution.pairs(), solution.price(), true);
    auctioneer.load(solution.cover(), Double.NEGATIVE_INFINITY, 1);
    push(auctioneer);
    RowBlock whole = weights.whole();
    boolean largest = whole == null ? searchOnGrid(auctioneer) : searchHere(whole);
    auctioneer.close();
    Pairs pairs = largest ? solution.pairs() : weights.extend(solution.pairs()).pairs();
    Review review = Review.of(weights, pairs, solution.price(), null);
    int size = pairs.size();
    double bound =
        control.stopped()
            ? Bounds.ofSizes(size, weights.columns(), survey.rowHeaviest())
            : Math.min(
                Bounds.ofSizes(size, size, survey.rowHeaviest()),
                Bounds.ofSize(size, review.best(), solution.price()));
    return new FourCycles(
        new Holdings(pairs, review.held(), solution.price()), review.best(), bound);
  }

  private void push(Auctioneer auctioneer) {
    auctioneer.optOut(survey.lightest() - PURSE * survey.range());
    ReplicaBidding bidding = new ReplicaBidding(auctioneer);
    double bids = -auctioneer.size();
    for (int round = 0;
        round < MOST_ROUNDS
            && bidding.waiting() > FEW * weights.rows()
            && bids < BIDS_PER_ROW * weights.rows()
            && !stopAfterSaving(auctioneer.size());
        round++) {
      bids += bidding.waiting();
      bidding.round(new Increment(epsilon, PURSE * survey.range()), weights.whole() == null);
    }
  }

  /** Grows {@link HeavyPaths}, and returns whether they prove the matching largest. */
  private boolean searchHere(RowBlock whole) {
    int[] columnOfRow = solution.pairs().columnOfRow();
    int[] roots = IntStream.range(0, weights.rows()).filter(i -> columnOfRow[i] < 0).toArray();
    int size = weights.rows() - roots.length;
    if (isFull(size)) {
      return true;
    }
    Review review = Review.of(weights, solution.pairs(), solution.price(), null);
    Arrays.setAll(
        solution.profit(),
        i ->
            columnOfRow[i] < 0
                ? review.best()[i]
                : review.held()[i] - solution.price()[columnOfRow[i]]);
    HeavyPaths paths = new HeavyPaths(whole, solution, epsilon, control);
    for (int searches = 0; searches < MOST_SEARCHES && !stopAfterSaving(size); searches++) {
      int found = paths.phase(roots);
      size += found;
      if (found == 0 || isFull(size)) {
        return true;
      }
      roots = IntStream.of(roots).filter(i -> columnOfRow[i] < 0).toArray();
    }
    return false;
  }

  /** Searches over the blocks, and returns whether that uses up the smaller side. */
  private boolean searchOnGrid(Auctioneer auctioneer) {
    auctioneer.optOut(Double.NEGATIVE_INFINITY);
    Search search = new Search(auctioneer, epsilon, epsilon);
    for (int searches = 0; searches < MOST_SEARCHES && !isFull(auctioneer.size()); searches++) {
      if (stopAfterSaving(auctioneer.size()) || search.run(false) == 0) {
        return false;
      }
    }
    return isFull(auctioneer.size());
  }

  private boolean isFull(int size) {
    return size == Math.min(weights.rows(), weights.columns());
  }

  private boolean stopAfterSaving(int size) {
    weights.coordinator().checkpoint(Checkpoint.class, () -> new Checkpoint(solution));
    control.progress("matching", size, weights.rows());
    return control.shouldStop();
  }
}
