package org.matchgrid.core.internal.cardinality;

import org.matchgrid.core.internal.engine.Control;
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
}
