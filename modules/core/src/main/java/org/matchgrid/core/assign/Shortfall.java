package org.matchgrid.core.assign;

import java.util.function.IntFunction;

/**
 * Who lacks pairs in an {@link Allocation}, and why: a group of one side wants more than all that
 * it can be paired with can give. Which of the group go short is decided by cost. Its {@code
 * toString} {@linkplain #describe describes} it with indices from 0. Do not implement it.
 */
public interface Shortfall {
  /** Returns true if rows fall short, false if columns do. */
  boolean ofRows();

  /** Returns true if they fall short of their minimums, false if of their capacities. */
  boolean belowMinimum();

  /** Returns the rows or columns that fall short, in ascending order. */
  int[] lacking();

  /** Returns how many pairs they lack in all. */
  long missing();

  /**
   * Returns the rows involved, in ascending order: the group that competes, or else the full rows
   * for which it competes. Any other pair that the group is allowed is used to its capacity.
   */
  int[] rows();

  /** Returns the columns involved, likewise. */
  int[] columns();

  /**
   * Says it in words. Of a long list it names the first few and counts the rest.
   *
   * @param rowName what to call the row with an index
   * @param columnName what to call the column with an index
   */
  String describe(IntFunction<String> rowName, IntFunction<String> columnName);
}
