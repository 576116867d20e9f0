package org.matchgrid.cli.internal.assign.rules;

import java.util.Arrays;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.io.internal.input.Place;

/**
 * A number of pairs for every row, or for every column.
 *
 * @param values one for all, or one for each
 */
public record Quota(long[] values) {
  /** Beyond this, a double no longer counts. */
  private static final double MOST = 0x1p53;

  static Quota of(long... values) {
    boolean same = values.length > 0 && Arrays.stream(values).allMatch(each -> each == values[0]);
    return new Quota(same ? new long[] {values[0]} : values);
  }

  /** Returns a number of pairs, and refuses what cannot be one. */
  static long count(double value, boolean mayBeEndless, Place place) {
    if (value == Double.POSITIVE_INFINITY && mayBeEndless) {
      return AssignOptions.UNLIMITED;
    }
    String why =
        value < 0
            ? "is negative"
            : value > MOST ? "is above 2^53" : value != Math.rint(value) ? "is not whole" : null;
    if (why != null) {
      throw place.fault(
          Words.decimal(value, 15) + " " + why + ", but it must be a number of pairs");
    }
    return (long) value;
  }

  /** Returns the number of one row or column. */
  public long at(int index) {
    return values[isUniform() ? 0 : index];
  }

  boolean isUniform() {
    return values.length == 1;
  }

  /** Returns whether all have one value. */
  public boolean is(long value) {
    return Arrays.stream(values).allMatch(each -> each == value);
  }

  /** Returns the largest. */
  public long most() {
    return Arrays.stream(values).max().orElse(0);
  }

  long[] pick(int[] indices) {
    return Arrays.stream(indices).mapToLong(this::at).toArray();
  }

  /** Returns a number of pairs for a report, where no limit is an infinite one. */
  public static Object shown(long count) {
    if (count == AssignOptions.UNLIMITED) {
      return Double.POSITIVE_INFINITY;
    }
    return count;
  }

  static String spell(long count) {
    return count == AssignOptions.UNLIMITED ? "unlimited" : Words.number(count);
  }

  String describe() {
    long least = Arrays.stream(values).min().orElse(0);
    return spell(least) + (isUniform() ? "" : " to " + spell(most()));
  }
}
