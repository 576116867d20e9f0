package org.matchgrid.core.internal.assign.table;

import java.util.stream.IntStream;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.FirstPrices;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.RowSolver;
import org.matchgrid.core.internal.assign.Solution;
import org.matchgrid.core.internal.engine.Control;

/** What every {@link Costs} really is. */
public interface Table extends Costs {
  /** Changes an allowed cell; it is told the row and column that the cell had. */
  @FunctionalInterface
  interface CellMap {
    /** Leaves every cell as it is. */
    CellMap SAME = (row, column, cell) -> cell;

    double apply(int row, int column, double cell);
  }

  /** Returns the rows from {@code from} up to {@code to} as a block. */
  CostRows block(int from, int to);

  Table transposed();

  /** Returns the part in some rows and columns, both ascending, with its allowed cells changed. */
  Table derived(int[] rows, int[] columns, CellMap map);

  /** Returns the whole table with its allowed cells changed. */
  default Table mapped(CellMap map) {
    return derived(
        IntStream.range(0, rows()).toArray(), IntStream.range(0, columns()).toArray(), map);
  }

  /** Returns all rows as one block. */
  default CostRows whole() {
    return block(0, rows());
  }

  /** Returns the cell of each row's pair, and 0 for a row without one. */
  default double[] cells(int[] columnOfRow) {
    double[] cells = new double[columnOfRow.length];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = columnOfRow[i] < 0 ? 0 : get(i, columnOfRow[i]);
    }
    return cells;
  }

  @Override
  default void sendTo(EntrySink sink) {
    sink.start(rows(), columns(), -1);
    forEach(Control.serial(), sink);
  }

  /** Visits the allowed cells row after row, unless the control stops it. */
  default void forEach(Control control, EntrySink visitor) {
    for (int i = 0; i < rows() && !control.shouldStop(); i++) {
      for (int j = 0; j < columns(); j++) {
        double cell = get(i, j);
        if (!Double.isInfinite(cell)) {
          visitor.add(i, j, cell);
        }
      }
    }
  }

  /** Counts the allowed cells, and refuses NaN. */
  default Census census(Control control) {
    return Census.of(whole(), control);
  }

  /** Returns whether a cell is exact, so that differences far below its size have a meaning. */
  default boolean isExact() {
    return true;
  }

  /** Returns a number of blocks that keeps each small enough to send to a grid. */
  default int leastBlocks() {
    return 1;
  }

  /** Solves a table that meets the terms of {@link RowSolver}. */
  default Solution solve(Goal goal, Control control) {
    Goal guessed = FirstPrices.guess(whole(), goal, control);
    RunOptions options = control.remaining();
    return RowSolver.solve(
        RowSolver.cut(rows(), leastBlocks(), options, this::block), guessed, options);
  }
}
