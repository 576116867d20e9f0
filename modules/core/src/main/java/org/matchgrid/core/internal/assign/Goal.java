package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.assign.AssignOptions;

/**
 * What {@link RowSolver} is to find.
 *
 * @param sign 1 if cells are gains and -1 if they are costs; a cell's weight is its product with it
 * @param gap 0 for the proved optimum, or the share of the objective by which it may be missed
 * @param optOut the weight of leaving a row unassigned; minus infinity if every row must be
 *     assigned
 * @param prices one for each column to start from, such as those of a similar table
 * @param range of the cells; it ends scans of ties early, and bounds epsilon where forbidden pairs
 *     force long chains of bids
 */
public record Goal(double sign, double gap, double optOut, double @Nullable [] prices, Range range)
    implements Serializable {

  /** Returns the goal of the proved largest total. */
  public static Goal largest() {
    return new Goal(1, 0, Double.NEGATIVE_INFINITY, null, Range.ANY);
  }

  /** Returns the goal of the proved least total. */
  public static Goal least() {
    return new Goal(-1, 0, Double.NEGATIVE_INFINITY, null, Range.ANY);
  }

  /** Returns the goal that a user's options state. */
  public static Goal of(AssignOptions options) {
    Goal goal = options.maximize() ? largest() : least();
    return options.maxCost().isPresent() ? goal.orElse(options.maxCost().getAsDouble()) : goal;
  }

  /** Lets the auction end once its bound is within a share of its objective. */
  public Goal within(double share) {
    return new Goal(sign, share, optOut, prices, range);
  }

  /** Starts from given prices; any finite ones are correct, and good ones are quick. */
  public Goal from(double[] start) {
    return new Goal(sign, gap, optOut, start, range);
  }

  /** Lets a row stay unassigned, which counts like a cell with this value. */
  public Goal orElse(double cell) {
    return new Goal(sign, gap, sign * cell, prices, range);
  }

  /** States the limits of the allowed cells. */
  public Goal among(Range cells) {
    return new Goal(sign, gap, optOut, prices, cells);
  }

  /** Returns how far apart the weights of a row's choices can be, opting out included. */
  double spread() {
    Range all = optional() ? range.and(new Range(sign * optOut, sign * optOut)) : range;
    return all.greatest() - all.least();
  }

  /** Returns whether rows may stay unassigned. */
  public boolean optional() {
    return optOut > Double.NEGATIVE_INFINITY;
  }
}
