package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Mender;
import org.matchgrid.core.internal.kernel.replica.Search;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The exact optimum of a sparse matrix in blocks, for magnitudes and costs alike. The members bid
 * in {@link Phases} until the prices are nearly right. Where the coordinator has room, it finishes
 * on a {@link Remainder}. Otherwise the members {@link Search} for the last pairs and a {@link
 * Mender} makes them exact, with nothing gathered.
 */
public final class GridSolver {
  /** The supersteps of the first mending. Each later one has a finer epsilon and twice as many. */
  private static final int MENDING_STEPS = 1000;

  private static final int REMAINDERS = 4;

  /** Bidding that ends within so many rounds may have left nothing to do. */
  private static final int QUICK = 2;

  private final Spread spread;
  private final Goal goal;
  private final Control control;
  private final Phases phases;
  private final Auctioneer auctioneer;
  private final Epsilons epsilons;

  /** What is left of a solve once its memory is freed. */
  private record Attempt(Solution solution, Outcome outcome) {}

  private GridSolver(Spread spread, Goal goal, Phases phases) {
    this.spread = spread;
    this.goal = goal;
    this.phases = phases;
    control = spread.control();
    auctioneer = phases.auctioneer;
    epsilons = phases.epsilons;
  }

  /**
   * Returns the heap that a solve needs. It peaks in a search, for which a member holds its weights
   * and 20 bytes a column, beside messages and its part of a checkpoint. Later a member is sent the
   * whole solution to measure the gap, and the coordinator makes the result.
   */
  public static Program.Needs needs(Program.Size size, boolean warm) {
    long rows = size.rows();
    long columns = size.columns();
    long searching =
        rows + 28 * columns + 12 * Auctioneer.weighedEntries(size) + 20L * size.memberRows();
    long measuring = 21 * rows + 29 * columns;
    long coordinating = Math.max(4 * rows + 24 * columns, 12 * (rows + columns));
    return new Program.Needs(
        Math.max(searching, measuring), coordinating + (warm ? 4 * rows + 8 * columns : 0), 64);
  }

  /**
   * Returns the checked optimum, or else the best so far.
   *
   * @param spread the blocks, which have been given the goal's weighting
   * @param entries the number of entries that can be matched
   */
  public static MatchResult solve(
      Coordinator<RowBlock> coordinator,
      Spread spread,
      long entries,
      Goal goal,
      @Nullable WarmStart start) {
    Attempt first =
        new GridSolver(spread, goal, Phases.open(coordinator, spread, goal, start)).run(entries);
    MatchResult result = Conclusion.of(spread, goal, entries, first.solution, first.outcome);
    if (!result.optimal() && !spread.control().stopped() && entries > spread.room()) {
      // Bids may have left the prices too large to carry small differences; the least ones may do.
      double[] none = new double[spread.columns()];
      Phases unpriced =
          new Phases(
              coordinator, spread, goal, result.pairs().copy(), none, first.solution.cover());
      Attempt second = new GridSolver(spread, goal, unpriced).mendAfresh();
      result = better(result, second, spread, goal, entries);
    }
    if (!result.optimal() && !spread.control().stopped() && goal.optional()) {
      // A far cost limit drowns the costs in the prices, and leaves the optimum a largest matching.
      Goal largest = Goal.of(goal.weighting());
      Attempt third =
          new GridSolver(spread, largest, Phases.fresh(coordinator, spread, largest)).run(entries);
      result = better(result, third, spread, goal, entries);
    }
    return result;
  }

  private static MatchResult better(
      MatchResult result, Attempt attempt, Spread spread, Goal goal, long entries) {
    MatchResult other = Conclusion.of(spread, goal, entries, attempt.solution, attempt.outcome);
    return other.optimal() || other.gap() < result.gap() ? other : result;
  }

  private Attempt run(long entries) {
    boolean done = epsilons.areAllEqual() && !goal.optional() && !auctioneer.isShortlisted();
    if (done) {
      phases.findCover();
    } else if (phases.run() <= QUICK && auctioneer.size() == spread.rows()) {
      done = finishOnMembers(QUICK);
    }
    if (!done && phases.factor == 1 && Remainder.fits(spread, entries)) {
      Remainder remainder = solveRemainder(entries);
      if (remainder.outcome() == Outcome.DONE) {
        auctioneer.close();
        return new Attempt(remainder.optimum(), Outcome.DONE);
      }
      done = remainder.outcome() == Outcome.OVER_BUDGET && finishOnMembers(MENDING_STEPS);
    }
    double last = epsilons.forMending();
    for (long steps = MENDING_STEPS; !done && !control.stopped(); steps *= 2) {
      phases.descendTo(last);
      done = finishOnMembers(steps);
      last = phases.epsilon() > last ? last : epsilons.finer(last);
    }
    if (control.stopped()) {
      control.overtime(phases::findCover);
    }
    return close(control.stopped() ? Outcome.OUT_OF_TIME : Outcome.DONE);
  }

  /**
   * Returns the last remainder that was tried. One that outgrows its room has still moved the
   * prices, so a new one does better; a third comes after finer bids.
   */
  private Remainder solveRemainder(long entries) {
    double last = epsilons.forRemainder(Remainder.share(spread, entries));
    phases.descendNear(last);
    for (int tries = 1; ; tries++) {
      Remainder remainder = new Remainder(spread, goal, phases);
      remainder.run();
      if (remainder.outcome() != Outcome.NO_ROOM || tries == REMAINDERS) {
        return remainder;
      }
      if (search() == Outcome.SHORTAGE) {
        phases.findCover();
      } else if (tries > 1) {
        last = epsilons.afterRemainder(last);
      }
      phases.descendNear(last);
    }
  }

  private Outcome search() {
    BooleanSupplier goOn =
        () -> {
          phases.save();
          return true;
        };
    return new Search(auctioneer, phases.epsilon(), epsilons.coarsest()).complete(goOn);
  }

  /** Returns false if the mending takes more than so many supersteps, or the cover was wrong. */
  private boolean finishOnMembers(long steps) {
    Outcome outcome = search();
    if (outcome != Outcome.DONE) {
      // Under the right cover only an overflow can hide a path, and the gap will say so.
      return outcome == Outcome.SHORTAGE && !phases.findCover();
    }
    for (int j = 0; j < spread.columns(); j++) {
      auctioneer.set(j, epsilons.rounded(auctioneer.prices()[j]));
    }
    return new Mender(auctioneer, terms()).run(steps, phases::save) == Outcome.DONE;
  }

  /**
   * Surplus rows start where the lightest pair stands, so that no profit is larger than need be.
   */
  private Attempt mendAfresh() {
    if (!goal.optional()) {
      double[] held = held();
      IntStream.range(0, held.length)
          .filter(i -> !auctioneer.cover().row()[i] && auctioneer.pairs().columnOfRow()[i] >= 0)
          .mapToDouble(i -> held[i])
          .min()
          .ifPresent(auctioneer::optOut);
    }
    return close(new Mender(auctioneer, terms()).run(MENDING_STEPS, () -> {}));
  }

  /** Leaves each row a quarter of what the proof allows it. */
  private Mender.Terms terms() {
    double share = Gap.allowance(1) / 4;
    double most = epsilons.profile().whole() ? 0.5 : Double.POSITIVE_INFINITY;
    return new Mender.Terms(goal.weighting().logarithmic() ? share : 0, share, most, 0, true);
  }

  private double[] held() {
    return Vectors.times(Entries.held(spread, auctioneer.pairs().columnOfRow()), phases.factor);
  }

  private Attempt close(Outcome outcome) {
    auctioneer.close();
    Solution solution = auctioneer.solution(phases.proofCover(), this::held);
    for (double[] duals : List.of(solution.profit(), solution.price())) {
      Arrays.setAll(duals, k -> Math.min(duals[k] / phases.factor, Double.MAX_VALUE));
    }
    return new Attempt(solution, outcome);
  }
}
