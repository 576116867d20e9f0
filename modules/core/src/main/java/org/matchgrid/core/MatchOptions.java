package org.matchgrid.core;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.match.WarmStart;

/** What {@link Matchings#match} computes. Immutable: each {@code with} method returns a copy. */
public final class MatchOptions implements Serializable {
  private static final long serialVersionUID = 1;

  private Objective objective = Objective.PRODUCT;
  private boolean equilibrate;
  private boolean keepZeros;

  /** Travels to a grid beside the options, in the program. */
  private transient @Nullable WarmStart start;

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

  /**
   * Starts from the pairs and prices of an earlier result for a similar matrix of the same size.
   * That changes the time, and which of several optima comes out, but not the objective.
   */
  public MatchOptions withWarmStart(Matching earlier) {
    MatchOptions copy = copy();
    copy.start = WarmStart.of(earlier);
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

  @Nullable WarmStart start() {
    return start;
  }

  /** Refuses options that contradict each other. */
  void check() {
    if (keepZeros && objective == Objective.PRODUCT) {
      throw new InputException("a product cannot keep zeros; choose another objective");
    }
  }

  private MatchOptions copy() {
    MatchOptions copy = new MatchOptions();
    copy.objective = objective;
    copy.equilibrate = equilibrate;
    copy.keepZeros = keepZeros;
    copy.start = start;
    return copy;
  }
}
