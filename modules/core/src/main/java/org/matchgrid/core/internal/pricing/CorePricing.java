package org.matchgrid.core.internal.pricing;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.cardinality.Largest;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.exact.ExactMatching;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.MatchResult;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.match.Proof;
import org.matchgrid.core.internal.match.Scalings;
import org.matchgrid.core.internal.match.Vectors;
import org.matchgrid.core.internal.match.WarmStart;
import org.matchgrid.core.internal.matrix.RowBlock;

/**
 * The exact optimum of a matrix in blocks, without gathering the matrix.
 *
 * <p>Grafting finds a largest matching and its cover. Each row then bids with its best few entries.
 * These and the matching form the core, which the coordinator solves exactly. The core's prices go
 * back to the rows, and those with a violated entry bid again. When none does, the core's proof
 * holds for the whole matrix. Every round adds an entry, so the rounds end.
 *
 * <p>A checkpoint is the pairs and prices; after a fault they are a warm start.
 */
public final class CorePricing {
  /** Entries that a row offers in a round. Fewer make the core smaller and the rounds more. */
  private static final int QUOTA = 10;

  private static final int MOST_DOUBLINGS = 5;

  private final Coordinator<RowBlock> coordinator;
  private final Control control;
  private final int rows;
  private final int columns;
  private final long entries;
  private final Weigher weigher;
  private int rounds;
  private RowBlock core;
  private Pairs pairs;
  private double bound = Double.POSITIVE_INFINITY;

  /**
   * Prepares one solve.
   *
   * @param entries the number of entries that can be matched
   */
  public CorePricing(
      Coordinator<RowBlock> coordinator, int rows, int columns, long entries, Weigher weigher) {
    this.coordinator = coordinator;
    this.rows = rows;
    this.columns = columns;
    this.entries = entries;
    this.weigher = weigher;
    control = coordinator.control();
    core = Cores.empty(rows, columns);
    pairs = Pairs.none(rows, columns);
  }

  /**
   * Returns the optimum with its proof. An unproved result is the best so far: either the time is
   * up, as the control then says, or the core would pass its limit and the pairs are a largest
   * matching.
   */
  public MatchResult solve(@Nullable WarmStart given) {
    WarmStart start = coordinator.restored(WarmStart.class).orElse(given);
    boolean warm = start != null && start.hasDuals();
    coordinator.superstep(new BidStep.Open(weigher, columns));
    double[] firstWeights =
        takeFirstBids(start != null && warm ? ownEntries(start.columnOfRow()) : favourites());
    if (!warm) {
      bound = Vectors.sum(Vectors.raise(firstWeights.clone(), new double[rows]));
      if (pairs.size() == rows && Double.isFinite(Vectors.sum(firstWeights))) {
        Proof proof = new Proof(Cover.allRows(rows, columns), firstWeights, new double[columns]);
        return MatchResult.proved(pairs, entries, Vectors.sum(firstWeights), proof);
      }
    }
    Largest largest =
        GridLargestMatching.solve(
            coordinator, rows, columns, weigher.keepZeros(), pairs.columnOfRow());
    pairs = largest.pairs();
    Cover cover = largest.cover();
    int quota = quota(pairs.size());
    if (cover == null || quota < 1 || control.shouldStop()) {
      return bestSoFar();
    }
    double[] prices = start != null && warm ? start.columnDuals() : firstPrices(firstWeights);
    grow(new BidStep(quota, prices, null, pairs.columnOfRow(), sided(cover)));
    return price(cover, warm ? prices : null);
  }

  private MatchResult price(Cover cover, double @Nullable [] firstPrices) {
    double[] prices = firstPrices;
    while (true) {
      MatchResult best = ExactMatching.solve(core, cover, pairs.columnOfRow(), prices, control);
      Proof proof = best.proof();
      if (proof == null) {
        return bestSoFar();
      }
      if (best.matched() != pairs.size()) {
        throw new IllegalStateException("the cover does not belong to the largest matching");
      }
      pairs = best.pairs();
      prices = proof.v();
      coordinator.checkpoint(WarmStart.class, () -> WarmStart.of(best));
      Growth growth = growBy(proof.u(), proof.v(), sided(cover));
      if (growth == Growth.NONE) {
        return MatchResult.proved(pairs, entries, best.objective(), proof);
      }
      if (growth == Growth.NO_ROOM || control.shouldStop()) {
        return bestSoFar();
      }
    }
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
    if (core.entries() == 0 && entries > 0) {
      MatchResult byRows = Scalings.ofFavourites(result, proof, control);
      if (byRows.factors() != null) {
        return byRows;
      }
      core = ownEntries(pairs.columnOfRow());
    }
    while (true) {
      Scalings.Logarithms duals = Scalings.logarithms(core, pairs, proof);
      Growth growth = duals.onlyCentred() ? Growth.NONE : growBy(duals.u(), duals.v(), null);
      if (growth == Growth.NONE) {
        return Scalings.scaled(result, duals, control);
      }
      if (growth == Growth.NO_ROOM) {
        return result.withNote("There is no scaling, as finding it would pass the core limit.");
      }
      if (control.shouldStop()) {
        return result.withNote("There is no scaling, as the time ran out.");
      }
    }
  }

  /** What a round of bids did to the core. */
  private enum Growth {
    NONE,
    SOME,
    NO_ROOM
  }

  private Growth growBy(double[] profits, double[] prices, @Nullable Cover cover) {
    control.progress("pricing", core.entries(), 0);
    if (core.entries() == entries) {
      return Growth.NONE;
    }
    int quota = quota(core.entries());
    // One bid a row is no more than a replicated vector, so there is always room to ask.
    BidStep step = new BidStep(Math.max(1, quota), prices, profits, null, cover);
    RowBlock grown = Cores.grown(core, coordinator.superstep(step));
    if (grown.entries() == core.entries()) {
      return Growth.NONE;
    }
    if (grown.entries() > coordinator.coreLimit()) {
      return Growth.NO_ROOM;
    }
    core = grown;
    coordinator.gathered(core.entries());
    return Growth.SOME;
  }

  private void grow(BidStep step) {
    core = Cores.grown(core, coordinator.superstep(step));
    coordinator.gathered(core.entries());
  }

  /** Returns how many entries a row may offer, leaving half of the room for later rounds. */
  private int quota(long held) {
    long room = Math.min(coordinator.coreLimit(), Integer.MAX_VALUE / 4) - held;
    if (room >= entries && entries <= (long) QUOTA * rows) {
      // All entries are no more than the quotas, so rows may share theirs with the long ones.
      return Math.max(1, columns);
    }
    // Late bidders are few, and mostly rows too long for the quota.
    int wanted = QUOTA << Math.max(0, Math.min(rounds++ - 2, MOST_DOUBLINGS));
    return room >= entries ? wanted : (int) Math.min(wanted, (room / Math.max(1, rows) + 1) / 2);
  }

  /** Returns the cover if it sets entries aside, which takes both rows and columns. */
  private static @Nullable Cover sided(Cover cover) {
    return cover.hasBothSides() ? cover : null;
  }

  private RowBlock favourites() {
    return gather(new BidStep(1, null, null, null, null));
  }

  private RowBlock ownEntries(int[] columnOfRow) {
    return gather(new BidStep(0, null, null, columnOfRow, null));
  }

  private RowBlock gather(BidStep step) {
    return Cores.grown(Cores.empty(rows, columns), coordinator.superstep(step));
  }

  /** Gives each column to the first row that bids for it, and returns the weights of all bids. */
  private double[] takeFirstBids(RowBlock bids) {
    double[] weights = new double[rows];
    for (int i = 0; i < rows; i++) {
      int e = bids.start()[i];
      if (e < bids.start()[i + 1]) {
        weights[i] = bids.value()[e];
        if (pairs.rowOfColumn()[bids.column()[e]] < 0) {
          pairs.link(i, bids.column()[e]);
        }
      }
    }
    return weights;
  }

  /** Column reduction pays where all columns get matched and rows have much to choose from. */
  private double @Nullable [] firstPrices(double[] profits) {
    if (pairs.size() < columns || entries <= 2L * QUOTA * rows) {
      return null;
    }
    float[] highest = coordinator.superstep(new HighestBidStep(profits));
    double[] prices = new double[columns];
    for (int j = 0; j < columns; j++) {
      prices[j] = Float.isFinite(highest[j]) ? highest[j] : 0;
    }
    return prices;
  }

  private MatchResult bestSoFar() {
    double objective = Vectors.sum(ownEntries(pairs.columnOfRow()).value());
    return MatchResult.unproved(pairs, entries, objective, bound);
  }
}
