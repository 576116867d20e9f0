package org.matchgrid.core.internal.model;

import java.io.Serializable;

/** A rank for each row and column, which bounds the score of {@link Terms}. */
public record Cut(int[] rows, int[] columns) implements Serializable {
  /** Stands for a cut that is not needed. */
  public static final Cut NONE = new Cut(new int[0], new int[0]);

  /** Returns the ranks of a flow. */
  public static Cut of(Flow flow) {
    return new Cut(flow.rows().rank(), flow.columns().rank());
  }

  public Cut transposed() {
    return new Cut(columns, rows);
  }

  /** Returns the ranks of some rows and columns, in the order given. */
  public Cut picked(int[] rowOrder, int[] columnOrder) {
    return new Cut(Duals.picked(rows, rowOrder), Duals.picked(columns, columnOrder));
  }
}
