package org.matchgrid.core.internal.proof;

/** Ends a check at the first fault. */
public final class Rejection extends RuntimeException {
  private static final long serialVersionUID = 1;

  Rejection(String reason) {
    super(reason, null, false, false);
  }

  static void require(boolean holds, String reason) {
    if (!holds) {
      throw new Rejection(reason);
    }
  }

  static Rejection at(int row, int column, String reason) {
    return new Rejection(reason + ": row " + row + ", column " + column + " (counted from 0)");
  }
}
