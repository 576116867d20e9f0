package org.matchgrid.core.internal.sparse.table;

import java.util.Objects;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.CostFunction;
import org.matchgrid.core.internal.sparse.DenseRows;

/** Costs from a user's function, which stays in this process. */
public record FunctionTable(int rows, int columns, CostFunction function) implements DenseTable {
  public FunctionTable {
    if (rows < 0 || columns < 0) {
      throw new InputException("a table cannot have " + rows + " rows and " + columns + " columns");
    }
  }

  @Override
  public double get(int row, int column) {
    return function.cost(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
  }

  @Override
  public DenseRows block(int from, int to) {
    return new Computed(from, to - from, columns, function);
  }

  @Override
  public DenseTable transposed() {
    return new FunctionTable(columns, rows, (row, column) -> function.cost(column, row));
  }

  @Override
  public DenseTable picked(int[] keptRows, int[] keptColumns) {
    return new FunctionTable(
        keptRows.length,
        keptColumns.length,
        (row, column) -> function.cost(keptRows[row], keptColumns[column]));
  }

  /** A block that is never serialised. */
  private record Computed(int firstRow, int rows, int columns, CostFunction function)
      implements DenseRows {
    @Override
    public double cell(int row, int column) {
      return function.cost(row, column);
    }

    @Override
    public double[] cells(int row, int from, int to, double[] buffer) {
      for (int j = from; j < to; j++) {
        buffer[j] = function.cost(row, j);
      }
      return buffer;
    }

    @Override
    public long bytes() {
      return 0;
    }
  }
}
