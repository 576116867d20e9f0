package org.matchgrid.core.assign;

import java.util.List;
import java.util.Optional;
import org.matchgrid.core.Result;

/**
 * An assignment in which a row or a column may have several pairs, and a pair an amount. The pairs
 * are listed by row and then by column. Do not implement it.
 */
public interface Allocation extends Result {
  /** Returns the number of rows. */
  int rows();

  /** Returns the number of columns. */
  int columns();

  /** Returns the number of allowed pairs. */
  long entries();

  /** Returns the sum of the amounts. */
  long matched();

  /** Returns the row of each pair. */
  int[] pairRows();

  /** Returns the column of each pair. */
  int[] pairColumns();

  /** Returns how often each pair is used, at least once. */
  long[] pairAmounts();

  /** Returns what one use of each pair costs. */
  double[] pairCosts();

  /** Returns the sum of each row's amounts. */
  long[] rowLoads();

  /** Returns the sum of each column's amounts. */
  long[] columnLoads();

  /** Returns the total cost; for a bottleneck, that of the worst pair, or 0 if there is none. */
  double objective();

  /** Returns whether all aims are proved to be met; {@link #certificate} then holds the proof. */
  boolean optimal();

  /**
   * Returns a value that the optimum does not beat: the objective itself when that is optimal, and
   * infinite when nothing is known.
   */
  double bound();

  /**
   * Returns the most by which the total can be bettered without giving way on an earlier aim. It is
   * measured as {@link org.matchgrid.core.Matching#gap} is, with each pair counted by its amount.
   */
  double gap();

  /** Returns the proof of an optimal allocation. */
  Optional<AllocationCertificate> certificate();

  /**
   * Returns who falls short and why, where that is proved: rows or columns under their minimums,
   * and those of the side with less capacity that cannot be filled.
   */
  List<Shortfall> shortfalls();

  /** Returns sentences on anything unusual. */
  List<String> notes();
}
