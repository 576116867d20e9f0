package org.matchgrid.core.internal.assign.table;

import java.util.Objects;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.CostFunction;
import org.matchgrid.core.internal.assign.CostRows;

/** Costs from a user's function, which stays in this process. */
public record FunctionTable(int rows, int columns, CostFunction function) implements Table {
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
  public CostRows block(int from, int to) {
    return new Rows(from, to - from, columns, function);
  }

  @Override
  public Table transposed() {
    return new FunctionTable(columns, rows, (row, column) -> function.cost(column, row));
  }

  @Override
  public Table derived(int[] keptRows, int[] keptColumns, CellMap map) {
    return new FunctionTable(
        keptRows.length,
        keptColumns.length,
        (row, column) -> {
          double cell = function.cost(keptRows[row], keptColumns[column]);
          return Double.isInfinite(cell)
              ? cell
              : map.apply(keptRows[row], keptColumns[column], cell);
        });
  }

  /** A block that is never serialised. */
  private record Rows(int firstRow, int rows, int columns, CostFunction function)
      implements CostRows {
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
