package org.matchgrid.io.internal.report;

import java.util.List;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.EntrySource;

/** A picture in an HTML report, as data. */
public sealed interface Figure {
  /** Returns the caption. */
  String title();

  /**
   * Where a matrix has entries, and how large they are.
   *
   * @param rowLines the rows above which a dividing line is drawn
   * @param columnLines the columns to the left of which one is drawn
   */
  record Spy(String title, EntrySource matrix, int[] rowLines, int[] columnLines)
      implements Figure {
    public Spy(String title, EntrySource matrix) {
      this(title, matrix, new int[0], new int[0]);
    }
  }

  /** A quantity over steps 0, 1, 2 and so on. */
  record Curve(String title, String stepLabel, String valueLabel, double[] values, boolean logScale)
      implements Figure {}

  /** A size for each of a few things. */
  record Bars(String title, List<String> labels, double[] values) implements Figure {}

  /**
   * Two sets of points in the plane, and the pairs between them.
   *
   * @param axes the names of the two coordinates
   */
  record Plane(
      String title,
      List<String> axes,
      DenseMatrix left,
      DenseMatrix right,
      int[] pairLeft,
      int[] pairRight)
      implements Figure {}
}
