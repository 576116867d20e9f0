package org.matchgrid.core.assign;

import java.io.Serializable;
import java.util.OptionalDouble;
import org.matchgrid.core.InputException;

/** What {@link Assignments} computes. Immutable: each {@code with} method returns a copy. */
public final class AssignOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final boolean maximize;

  /** NaN where there is none. */
  private final double maxCost;

  private AssignOptions(boolean maximize, double maxCost) {
    this.maximize = maximize;
    this.maxCost = maxCost;
  }

  /** Returns the defaults: as many pairs as possible, at the least total cost. */
  public static AssignOptions defaults() {
    return new AssignOptions(false, Double.NaN);
  }

  /** Sets whether the largest total is wanted instead of the least. */
  public AssignOptions withMaximize(boolean maximize) {
    return new AssignOptions(maximize, maxCost);
  }

  /**
   * Sets what it costs to leave a row and a column both unassigned. No dearer pair is chosen, and
   * the result need not have as many pairs as possible. When maximising, no pair worth less is
   * chosen. The objective counts the chosen pairs alone.
   *
   * <p>The certificate then has an empty cover, and its inequality holds for every allowed pair. No
   * dual is below the floor of its side, and unassigned rows and columns are on it. The floor of
   * the smaller side, or of the rows if the sides are equal, is the weight of this cost; the other
   * is 0. Only where the maximum is so far above the costs that such duals would round those away
   * is it instead the usual certificate, of the pairs that the maximum allows.
   */
  public AssignOptions withMaxCost(double maxCost) {
    if (!Double.isFinite(maxCost)) {
      throw new InputException("the maximum cost must be finite, not " + maxCost);
    }
    return new AssignOptions(maximize, maxCost);
  }

  /** Returns whether the largest total is wanted. */
  public boolean maximize() {
    return maximize;
  }

  /** Returns the cost of leaving a row and a column unassigned, if that is allowed. */
  public OptionalDouble maxCost() {
    return Double.isNaN(maxCost) ? OptionalDouble.empty() : OptionalDouble.of(maxCost);
  }
}
