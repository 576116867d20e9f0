package org.matchgrid.core.internal.sparse;

import java.io.Serializable;
import java.util.List;

/**
 * The size of a problem, with its rows' {@link Rows#depth} and {@link Rows#work}.
 *
 * @param listed whether they are {@link SparseRows}
 */
public record Shape(int rows, int columns, int depth, long work, boolean listed)
    implements Serializable {
  /** Returns the shape of one or more blocks that hold all rows. */
  public static Shape of(List<? extends Rows> blocks) {
    int rows = 0;
    long work = 1;
    for (Rows block : blocks) {
      rows += block.rows();
      work = Math.max(work, block.work());
    }
    Rows first = blocks.get(0);
    return new Shape(rows, first.columns(), first.depth(), work, first instanceof SparseRows);
  }

  /** Returns the shape of a sparse matrix, whose entries are dearer to read than dense cells. */
  public static Shape sparse(int rows, int columns, long entries) {
    return new Shape(rows, columns, 1, 16 + 4 * entries / Math.max(1, rows), true);
  }
}
