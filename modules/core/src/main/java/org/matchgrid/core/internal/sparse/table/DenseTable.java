package org.matchgrid.core.internal.sparse.table;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.internal.sparse.DenseRows;

/** Costs with a cell for every pair, stored or computed. */
public interface DenseTable extends Table {
  /** Returns the rows from {@code from} up to {@code to} as a block. */
  DenseRows block(int from, int to);

  DenseTable transposed();

  /** Returns the table of some rows and columns, in the order given. */
  DenseTable picked(int[] rows, int[] columns);

  /** Returns a number of blocks that keeps each small enough to send to a grid. */
  default int leastBlocks() {
    return 1;
  }

  @Override
  default DenseRows whole() {
    return block(0, rows());
  }

  @Override
  default void sendTo(EntrySink sink) {
    sink.start(rows(), columns(), -1);
    for (int i = 0; i < rows(); i++) {
      for (int j = 0; j < columns(); j++) {
        double cell = get(i, j);
        if (!Double.isInfinite(cell)) {
          sink.add(i, j, cell);
        }
      }
    }
  }
}
