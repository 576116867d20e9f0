package org.matchgrid.core.internal.cardinality;

import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Cover;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** The quickest way to a largest matching, for the solvers that need one on their way. */
public final class LargestMatching {
  private LargestMatching() {}

  /**
   * Makes a valid matching of a whole matrix largest, in place. Only the pattern is read, and its
   * columns need not ascend. The same input gives the same pairs on any number of threads. If
   * {@code control.stopped()} afterwards, the pairs are valid but may be too few.
   */
  public static void extend(RowBlock pattern, Pairs pairs, Control control) {
    new PushRelabel(Pattern.of(pattern), pairs, control).run();
  }

  /** Does what {@link #extend} does, and finds the canonical cover, also from the pattern alone. */
  public static Largest solve(RowBlock pattern, Pairs pairs, Control control) {
    extend(pattern, pairs, control);
    if (control.stopped()) {
      return new Largest(pairs, null);
    }
    if (pairs.size() == Math.min(pattern.rows(), pattern.columns())) {
      return new Largest(pairs, smallerSide(pattern.rows(), pattern.columns()));
    }
    if (pattern.rows() <= pattern.columns()) {
      return new Largest(pairs, Cover.fromFreeRows(pattern, pairs));
    }
    RowBlock byColumns = Pattern.of(pattern).transposed().asBlock();
    return new Largest(pairs, Cover.fromFreeRows(byColumns, pairs.transposed()).transposed());
  }

  /** Returns the canonical cover of a matching that uses up the smaller side. */
  static Cover smallerSide(int rows, int columns) {
    return rows <= columns
        ? Cover.allRows(rows, columns)
        : Cover.allRows(columns, rows).transposed();
  }
}
