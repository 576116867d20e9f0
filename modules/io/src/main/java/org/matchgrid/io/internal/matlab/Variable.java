package org.matchgrid.io.internal.matlab;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.internal.input.Place;

/**
 * A numeric array of two dimensions in a MATLAB file.
 *
 * @param name with those of the structs around it, such as "Problem.A"
 */
record Variable(String name, long rows, long columns, boolean sparse, Loader loader) {
  /** The fields of structs are sought to this depth. */
  static final int DEEPEST = 3;

  /** Fetches the values, which the library may find damaged. */
  @FunctionalInterface
  interface Loader {
    Values load();
  }

  /**
   * The stored values, by columns.
   *
   * @param imaginary null if they are real
   * @param row the row of each
   * @param column the column of each
   */
  record Values(
      int count,
      IntToDoubleFunction real,
      @Nullable IntToDoubleFunction imaginary,
      IntToLongFunction row,
      IntToLongFunction column) {
    /** Returns the values of a dense array with so many rows. */
    static Values dense(
        int count, long rows, IntToDoubleFunction real, @Nullable IntToDoubleFunction imaginary) {
      return new Values(count, real, imaginary, k -> k % rows, k -> k / rows);
    }
  }

  String describe() {
    return Place.quote(name) + " (" + rows + " by " + columns + ")";
  }
}
