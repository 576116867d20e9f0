package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What is wrong at a row, a column or their pair; the one that is not meant is -1. */
public record Fault(int row, int column, String reason) implements Serializable {
  /** Returns the earlier of two faults, in whichever order they were found. */
  static @Nullable Fault first(@Nullable Fault one, @Nullable Fault other) {
    return one == null || (other != null && other.row >= 0 && other.row < one.row) ? other : one;
  }

  /** Returns the finding in words. */
  @Override
  public String toString() {
    String inRow = row < 0 ? "" : "row " + row + (column < 0 ? "" : ", ");
    return reason + ": " + inRow + (column < 0 ? "" : "column " + column) + " (counted from 0)";
  }
}
