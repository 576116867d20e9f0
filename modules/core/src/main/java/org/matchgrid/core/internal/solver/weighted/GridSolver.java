package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.select.Scanner;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.solver.scaling.Scalings;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Shape;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The exact optimum of a sparse matrix in blocks, for magnitudes and costs alike. Grafting finds a
 * largest matching and its cover; those pairs and each row's best few entries start the core of a
 * {@link Pricing}. A checkpoint is the pairs and prices; after a fault they are a warm start.
 */
public final class GridSolver {
  /** Entries that a row offers in a round. Fewer make the core smaller and the rounds more. */
  private static final int QUOTA = 10;

  private static final int MOST_DOUBLINGS = 5;

  /** The share of a profit and a price that rounding may have lost. */
  private static final double ROUNDING = 0x1p-48;

  private final Coordinator<RowBlock> coordinator;
  private final Spread spread;
  private final Goal goal;
  private final long entries;
  private final Scanner scanner;
  private final Pricing pricing;
  private Outcome outcome = Outcome.DONE;
  private int rounds;

  /**
   * Prepares one solve of blocks that have been given the goal's weighting.
   *
   * @param entries the number of entries that can be matched
   */
  public GridSolver(Coordinator<RowBlock> coordinator, Shape shape, long entries, Goal goal) {
    this.coordinator = coordinator;
    this.goal = goal;
    this.entries = entries;
    spread = Spread.onGrid(coordinator, shape, goal.sign());
    scanner = new Scanner(spread);
    pricing = new Pricing(spread, shape.columns());
  }

  /** Returns the checked optimum, or else the best so far. */
  public MatchResult solve(@Nullable WarmStart given) {
    WarmStart start = coordinator.restored(WarmStart.class).orElse(given);
    Solution solution = Solution.open(spread.rows(), spread.columns());
    boolean warm = start != null && start.hasDuals();
    if (start != null && warm) {
      start.copyTo(solution, Entries.held(spread, start.columnOfRow()));
    } else if (takeFavourites(solution) && !goal.optional()) {
      return Conclusion.of(spread, goal, entries, solution, outcome);
    }
    outcome = findCover(solution) ? price(solution, warm) : Outcome.OUT_OF_TIME;
    if (outcome == Outcome.OUT_OF_TIME) {
      spread.control().overtime(() -> findCover(solution));
    }
    return Conclusion.of(spread, goal, entries, solution, outcome);
  }

  /** Returns whether the core limit ended the solve, whose pairs are then a largest matching. */
  public boolean lackedRoom() {
    return outcome == Outcome.NO_ROOM;
  }

  /** Gives each column to one row whose best entry it has, and returns whether all rows got one. */
  private boolean takeFavourites(Solution solution) {
    int[] rows = IntStream.range(0, spread.rows()).toArray();
    RowBlock best =
        Picked.addTo(pricing.core(), scanner.best(rows, goal.sign(), solution.price(), 1));
    for (int i = 0; i < rows.length; i++) {
      int e = best.start()[i];
      if (e < best.start()[i + 1] && solution.pairs().rowOfColumn()[best.column()[e]] < 0) {
        solution.pairs().link(i, best.column()[e]);
      }
    }
    return solution.pairs().size() == rows.length;
  }

  private boolean findCover(Solution solution) {
    if (goal.optional()) {
      return true;
    }
    Largest largest =
        GridLargestMatching.solve(
            coordinator,
            spread.rows(),
            spread.columns(),
            goal.weighting().keepZeros(),
            solution.pairs().columnOfRow());
    solution.pairs().set(largest.pairs());
    Cover cover = largest.cover();
    if (cover != null) {
      solution.cover().set(cover);
    }
    return cover != null;
  }

  private Outcome price(Solution solution, boolean warm) {
    int quota = quota(solution.pairs().size());
    if (quota < 1) {
      return Outcome.NO_ROOM;
    }
    double[] anything = Vectors.filled(spread.rows(), Double.NEGATIVE_INFINITY);
    List<Picked> first =
        entries <= Math.min(spread.coreLimit(), (long) QUOTA * spread.rows())
            ? List.of(Picked.of(Entries.all(spread)))
            : Picked.concat(offers(solution, anything, quota), pairs(solution.pairs()));
    if (spread.control().shouldStop()) {
      return Outcome.OUT_OF_TIME;
    }
    if (!pricing.add(first)) {
      return Outcome.NO_ROOM;
    }
    if (!warm) {
      solution.reset(Solution.open(solution.cover()));
    }
    return pricing.run(solution, goal.optOut(), warm, this::violated);
  }

  private List<Picked> pairs(Pairs pairs) {
    int[] columnOfRow = pairs.columnOfRow();
    return List.of(
        Picked.ofPairs(columnOfRow, Entries.held(spread, columnOfRow), spread.columns()));
  }

  private List<Picked> violated(Solution optimum, RowBlock core) {
    int[] columnOfRow = optimum.pairs().columnOfRow();
    optimum.tighten(
        Entries.held(Spread.local(core, 1, spread.control()), columnOfRow), goal.optOut());
    coordinator.checkpoint(
        WarmStart.class, () -> new WarmStart(columnOfRow, spread.columns(), optimum.price()));
    return violated(optimum);
  }

  private List<Picked> violated(Solution duals) {
    if (pricing.core().entries() == entries) {
      return List.of();
    }
    double[] floors = new double[spread.rows()];
    for (int i = 0; i < floors.length; i++) {
      int mate = duals.pairs().columnOfRow()[i];
      double size = Math.abs(duals.profit()[i]) + (mate < 0 ? 0 : Math.abs(duals.price()[mate]));
      // Duals of whole weights are exact, so half a unit is never rounding.
      floors[i] = duals.profit()[i] + Math.min(ROUNDING * size, Math.max(0.5, Math.ulp(size)));
    }
    // One offer a row is no more than a replicated vector, so there is always room to ask.
    return offers(duals, floors, Math.max(1, quota(pricing.core().entries())));
  }

  /** Returns each row's best entries above its floor, but for those that the cover bars. */
  private List<Picked> offers(Solution duals, double[] floors, int quota) {
    Cover cover = duals.cover();
    double[] barred = duals.price().clone();
    Arrays.setAll(barred, j -> cover.column()[j] ? Double.POSITIVE_INFINITY : barred[j]);
    return Picked.concat(
        scanner.above(Cover.indices(cover.row(), true), floors, barred, quota),
        scanner.above(Cover.indices(cover.row(), false), floors, duals.price(), quota));
  }

  /** Returns how many entries a row may offer, leaving half of the room for later rounds. */
  private int quota(long held) {
    long room = spread.coreLimit() - held;
    // Late offers are few, and mostly from rows too long for the quota.
    int wanted = QUOTA << Math.max(0, Math.min(rounds++ - 2, MOST_DOUBLINGS));
    return room >= entries
        ? wanted
        : (int) Math.min(wanted, (room / Math.max(1, spread.rows()) + 1) / 2);
  }

  /**
   * Adds the scaling to the result of {@link #solve}. A scaling must also hold on the entries that
   * the cover set aside, and balancing moves the duals, so it is priced in rounds of its own.
   */
  public MatchResult scaled(MatchResult result) {
    Proof proof = result.proof();
    if (proof == null) {
      return result;
    }
    if (pricing.core().entries() == 0) {
      MatchResult byRows = Scalings.ofFavourites(result, proof, spread.control());
      if (byRows.factors() != null) {
        return byRows;
      }
    }
    List<Picked> more = pairs(result.pairs());
    for (int before = -1; pricing.add(more); before = pricing.core().entries()) {
      Scalings.Logarithms duals = Scalings.logarithms(pricing.core(), result.pairs(), proof);
      if (duals.onlyCentred() || pricing.core().entries() == before) {
        return Scalings.scaled(result, duals, spread.control());
      }
      more = violated(Solution.voluntary(result.pairs(), duals.u(), duals.v()));
      if (spread.control().shouldStop()) {
        return result.withNote("There is no scaling, as the time ran out.");
      }
    }
    return result.withNote("There is no scaling, as finding it would pass the core limit.");
  }
}
