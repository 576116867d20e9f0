package org.matchgrid.core;

import java.util.function.IntFunction;

/**
 * Why no full matching exists: some rows have entries in fewer columns than they number, or the
 * other way round. Its {@code toString} {@linkplain #describe describes} it with indices from 0. Do
 * not implement it.
 */
public interface Shortage {
  /** Returns the rows involved, in ascending order. */
  int[] rows();

  /** Returns the columns involved, in ascending order. */
  int[] columns();

  /** Returns true if the rows compete for too few columns, false if the columns compete. */
  boolean rowsCompete();

  /**
   * Says it in words, such as "rows a, b have entries only in column x". Of a long list it names
   * the first few and counts the rest.
   *
   * @param rowName what to call the row with an index
   * @param columnName what to call the column with an index
   */
  String describe(IntFunction<String> rowName, IntFunction<String> columnName);
}
