package org.matchgrid.core.assign;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/** The rules of a {@link LiveAssigner}. Immutable: each {@code with} method returns a copy. */
public final class LiveOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private final double forbidAbove;
  private final double switchingCost;

  private LiveOptions(double forbidAbove, double switchingCost) {
    this.forbidAbove = forbidAbove;
    this.switchingCost = switchingCost;
  }

  /** Returns the defaults: no limit, and no switching cost. */
  public static LiveOptions defaults() {
    return new LiveOptions(Double.POSITIVE_INFINITY, 0);
  }

  /** Forbids the pairs that cost more than a limit. The limit itself stays allowed. */
  public LiveOptions withForbidAbove(double limit) {
    if (Double.isNaN(limit)) {
      throw new InputException("the limit must be a number, not NaN");
    }
    return new LiveOptions(limit, switchingCost);
  }

  /**
   * Sets what each repair pays for every standing pair that it breaks, so that pairs stay against
   * smaller gains. It never costs a pair, and it is no part of the objective.
   */
  public LiveOptions withSwitchingCost(double cost) {
    if (!(cost >= 0 && cost < Double.POSITIVE_INFINITY)) {
      throw new InputException("the switching cost must be finite and at least 0, not " + cost);
    }
    return new LiveOptions(forbidAbove, cost);
  }

  /** Returns the greatest cost of a pair, which is infinite if there is no limit. */
  public double forbidAbove() {
    return forbidAbove;
  }

  /** Returns the cost of breaking a standing pair. */
  public double switchingCost() {
    return switchingCost;
  }
}
