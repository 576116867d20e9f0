package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import org.matchgrid.core.InputException;

/** Limits between which all allowed cells of a table lie. */
public record Range(double least, double greatest) implements Serializable {
  /** What holds for every table. */
  public static final Range ANY = new Range(-Double.MAX_VALUE, Double.MAX_VALUE);

  /** The range of no cells. */
  public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** Returns the range of both; a NaN stays. */
  public Range and(Range other) {
    return new Range(Math.min(least, other.least), Math.max(greatest, other.greatest));
  }

  /** Returns the largest magnitude, or 0 if the range is empty. */
  public double magnitude() {
    return Math.max(0, Math.max(-least, greatest));
  }

  /** Returns the refusal of cells whose sums overflow. */
  public static InputException tooLarge() {
    return new InputException("the costs are too large to add up; use inf to forbid a pair");
  }

  /** Returns the largest product of a cell and a sign. */
  double heaviest(double sign) {
    return sign > 0 ? greatest : -least;
  }
}
