package org.matchgrid.core.internal.sparse;

import java.io.Serializable;
import java.util.List;

/** The size of a problem, with its rows' {@link Rows#depth} and {@link Rows#work}. */
public record Shape(int rows, int columns, int depth, long work) implements Serializable {
  /** Returns the shape of one or more blocks that hold all rows. */
  public static Shape of(List<? extends Rows> blocks) {
    int rows = 0;
    long work = 1;
    for (Rows block : blocks) {
      rows += block.rows();
      work = Math.max(work, block.work());
    }
    return new Shape(rows, blocks.get(0).columns(), blocks.get(0).depth(), work);
  }

  /** Returns the shape of a sparse matrix, whose entries are dearer to read than dense cells. */
  public static Shape sparse(int rows, int columns, long entries) {
    return new Shape(rows, columns, 1, 16 + 4 * entries / Math.max(1, rows));
  }
}
