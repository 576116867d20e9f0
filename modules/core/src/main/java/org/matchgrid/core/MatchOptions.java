package org.matchgrid.core;

import java.io.Serializable;

/** What {@link Matchings#match} computes. Immutable: each {@code with} method returns a copy. */
public final class MatchOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private Objective objective = Objective.PRODUCT;
  private boolean equilibrate;
  private boolean keepZeros;

  private MatchOptions() {}

  /** Returns the defaults: the exact largest product of the entries as they are. */
  public static MatchOptions defaults() {
    return new MatchOptions();
  }

  /** Sets the objective. */
  public MatchOptions withObjective(Objective objective) {
    MatchOptions copy = copy();
    copy.objective = objective;
    return copy;
  }

  /**
   * Sets whether each row, then each column, is first divided by its largest magnitude. The
   * objective, certificate and scaling are then those of the divided values.
   */
  public MatchOptions withEquilibrate(boolean equilibrate) {
    MatchOptions copy = copy();
    copy.equilibrate = equilibrate;
    return copy;
  }

  /** Sets whether stored zeros may be matched. A product cannot use them. */
  public MatchOptions withKeepZeros(boolean keepZeros) {
    MatchOptions copy = copy();
    copy.keepZeros = keepZeros;
    return copy;
  }

  /** Returns the objective. */
  public Objective objective() {
    return objective;
  }

  /** Returns whether rows and columns are first divided by their largest magnitudes. */
  public boolean equilibrate() {
    return equilibrate;
  }

  /** Returns whether stored zeros may be matched. */
  public boolean keepZeros() {
    return keepZeros;
  }

  private MatchOptions copy() {
    MatchOptions copy = new MatchOptions();
    copy.objective = objective;
    copy.equilibrate = equilibrate;
    copy.keepZeros = keepZeros;
    return copy;
  }
}
