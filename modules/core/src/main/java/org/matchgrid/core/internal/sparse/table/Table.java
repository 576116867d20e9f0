package org.matchgrid.core.internal.sparse.table;

import java.util.Arrays;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Vectors;

/** What every {@link Costs} really is. */
public interface Table extends Costs {
  /** Returns all rows as one block. */
  Rows whole();

  /** Returns this table, or a copy in this process of one that a cluster keeps. */
  default Table inMemory() {
    return this;
  }

  /** Returns sparse costs without the pairs that a mask forbids. A cluster keeps its own there. */
  default Table without(Mask mask) {
    return new SparseTable(CompressedMatrix.of(mask.apply((RowBlock) whole())));
  }

  /** Returns the sum of the cells of some pairs. */
  default double total(int[] columnOfRow) {
    double[] cells = new double[columnOfRow.length];
    Arrays.setAll(cells, i -> columnOfRow[i] < 0 ? 0 : get(i, columnOfRow[i]));
    return Vectors.sum(cells) + 0.0;
  }
}
