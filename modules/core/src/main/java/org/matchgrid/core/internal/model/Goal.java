package org.matchgrid.core.internal.model;

import java.io.Serializable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignOptions;

/**
 * What a weighted solve is to find: as many pairs as possible and, among those, the largest weight;
 * or, where rows may opt out, just the largest weight.
 *
 * @param optOut the weight of leaving a row and a column unpaired; minus infinity if that is no
 *     choice
 * @param tolerance 0 for the proved optimum, or the share of the objective by which it may be
 *     missed
 */
public record Goal(Weighting weighting, double optOut, double tolerance) implements Serializable {

  /** Returns the goal of the proved optimum. */
  public static Goal of(Weighting weighting) {
    return new Goal(weighting, Double.NEGATIVE_INFINITY, 0);
  }

  /** Returns the goal that a user's options state. */
  public static Goal of(AssignOptions options) {
    Goal goal = of(options.maximize() ? Weighting.GAINS : Weighting.COSTS);
    return options.maxCost().isPresent() ? goal.orElse(options.maxCost().getAsDouble()) : goal;
  }

  /** Lets a solve end once its bound is within a share of its objective. */
  public Goal within(double share) {
    return new Goal(weighting, optOut, share);
  }

  /** Lets a row stay unpaired, which counts like a cell with this value. */
  public Goal orElse(double cell) {
    return new Goal(weighting, sign() * cell, tolerance);
  }

  /** Returns what turns a total of weights into the objective, and back. */
  public double sign() {
    return weighting.sign();
  }

  /** Returns whether rows may stay unpaired by choice. */
  public boolean optional() {
    return optOut > Double.NEGATIVE_INFINITY;
  }

  /** Returns the refusal of values whose total overflows. */
  public InputException tooLarge() {
    return new InputException(
        weighting.isSigned()
            ? "the costs are too large to add up; use inf to forbid a pair"
            : "the values are so large that their sum overflows; scale them down");
  }
}
