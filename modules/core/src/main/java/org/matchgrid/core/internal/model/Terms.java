package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignOptions;

/**
 * A problem with capacities, but for its entries.
 *
 * <p>The aims are weighed in two parts that never mix. The first is a whole <em>score</em>: 1 for
 * each unit of a minimum that is met, and {@link #bonus} for each pair. Augmenting paths lower no
 * load, so one allocation is best in all these counts at once, and their order does not matter. The
 * second part is the weight. A dual has the same two parts, a rank and a value.
 *
 * @param pairMost how often one pair may be used
 */
public record Terms(Quota rows, Quota columns, long pairMost, Goal goal) implements Serializable {
  /** The rank of what takes no part; no entry of it is ever worth using. */
  public static final int TOP_RANK = 3;

  /** Sums of larger weights could overflow, so a solver cuts them off here. */
  public static final double HUGE = 0x1p900;

  /** Returns the terms of a user's options for a table of some size, or refuses them. */
  public static Terms of(AssignOptions options, int rows, int columns) {
    Quota ofRows = Quota.checked("row", options.rowMinimums(rows), options.rowCapacities(rows));
    Quota ofColumns =
        Quota.checked("column", options.columnMinimums(columns), options.columnCapacities(columns));
    Goal goal = Goal.of(options);
    // So dear a limit only asks for the most pairs.
    goal = goal.optOut() < -HUGE ? Goal.of(goal.weighting()) : goal;
    Terms terms = new Terms(ofRows, ofColumns, options.pairCapacity(), goal);
    if (terms.mass() > Quota.MOST_MASS) {
      throw new InputException(
          "the capacities of the rows and those of the columns both add up to more than 2^53");
    }
    if (options.bottleneck() && options.maxCost().isPresent()) {
      throw new InputException(
          "a maximum cost cannot be combined with the bottleneck objective; forbid the pairs"
              + " beyond a limit instead");
    }
    return terms;
  }

  /** Returns what a pair adds to the score: nothing where rows may opt out. */
  public int bonus() {
    return goal.optional() ? 0 : 1;
  }

  /** Returns the weight of a unit that a row leaves unused. */
  public double reserve() {
    return goal.optional() ? goal.optOut() : 0;
  }

  /** Returns a total that the amounts cannot pass. */
  public long mass() {
    return Math.min(rows.total(), columns.total());
  }

  /** Returns the most that an entry can carry. */
  public long room(int row, int column) {
    return Math.min(pairMost, Math.min(rows.most()[row], columns.most()[column]));
  }

  /** Returns about how many pairs a row of an allocation has. */
  public double pairsOfRow() {
    double each =
        Math.min((double) pairMost, (double) columns.total() / Math.max(1, columns.size()));
    return Math.min(columns.size(), mass() / Math.max(1, each) / Math.max(1, rows.size()));
  }

  /** Returns the score of some amounts. */
  public long score(Shares shares) {
    return rows.met(shares.rowLoads())
        + columns.met(shares.columnLoads())
        + bonus() * Quota.sum(shares.amount());
  }

  public Terms transposed() {
    return new Terms(columns, rows, pairMost, goal);
  }

  /** Returns the terms of some rows and columns, in the order given. */
  public Terms picked(int[] rowOrder, int[] columnOrder) {
    return new Terms(rows.picked(rowOrder), columns.picked(columnOrder), pairMost, goal);
  }
}
