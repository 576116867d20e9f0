package org.matchgrid.core.internal.assign.table;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.assign.CoreBuilder;
import org.matchgrid.core.internal.assign.CostRows;
import org.matchgrid.core.internal.assign.Range;
import org.matchgrid.core.internal.assign.RowGroup;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.match.Pairs;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Costs of the allowed pairs alone. Columns ascend within a row. */
public record SparseTable(RowBlock entries) implements Table {
  private static final int BLOCK_BYTES = 4 << 20;

  public static SparseTable of(Matrix matrix) {
    if (matrix instanceof SparseMatrix sparse && sparse.isComplex()) {
      throw new InputException("costs must be real, and these are complex");
    }
    return new SparseTable(RowBlock.of(matrix));
  }

  /** Gathers the allowed cells of a table; only some of them if the control stops it. */
  public static SparseTable gather(Table table, Control control) {
    SparseMatrix.Builder builder = SparseMatrix.builder(table.rows(), table.columns());
    table.forEach(control, builder::add);
    return of(builder.build());
  }

  @Override
  public void forEach(Control control, EntrySink visitor) {
    for (int i = 0; i < rows(); i++) {
      for (int e = entries.start()[i]; e < entries.start()[i + 1]; e++) {
        visitor.add(i, entries.column()[e], entries.value()[e]);
      }
    }
  }

  @Override
  public int rows() {
    return entries.rows();
  }

  @Override
  public int columns() {
    return entries.columns();
  }

  @Override
  public double get(int row, int column) {
    int[] start = entries.start();
    Objects.checkIndex(column, columns());
    int e = Arrays.binarySearch(entries.column(), start[row], start[row + 1], column);
    return e < 0 ? Double.POSITIVE_INFINITY : entries.value()[e];
  }

  @Override
  public CostRows block(int from, int to) {
    return new Rows(to - from == rows() ? entries : entries.slice(from, to));
  }

  @Override
  public int leastBlocks() {
    return (int) (entries.bytes() / BLOCK_BYTES);
  }

  @Override
  public Table transposed() {
    return new SparseTable(entries.transposed());
  }

  @Override
  public Table derived(int[] rows, int[] columns, CellMap map) {
    int[] renumbered = Pairs.of(columns, columns()).rowOfColumn();
    CoreBuilder part = new CoreBuilder(rows.length, columns.length, entries.entries());
    for (int i : rows) {
      for (int e = entries.start()[i]; e < entries.start()[i + 1]; e++) {
        int j = entries.column()[e];
        if (renumbered[j] >= 0) {
          part.add(renumbered[j], map.apply(i, j, entries.value()[e]));
        }
      }
      part.endRow();
    }
    return new SparseTable(part.build());
  }

  @Override
  public Census census(Control control) {
    DoubleSummaryStatistics cells =
        Arrays.stream(entries.value(), 0, entries.entries()).summaryStatistics();
    return new Census(cells.getCount(), new Range(cells.getMin(), cells.getMax()));
  }

  /** Rows that show a scan their entries alone. */
  private record Rows(RowBlock block) implements CostRows {
    @Override
    public int firstRow() {
      return block.firstRow();
    }

    @Override
    public int rows() {
      return block.rows();
    }

    @Override
    public int columns() {
      return block.columns();
    }

    @Override
    public long bytes() {
      return block.bytes();
    }

    @Override
    public long work() {
      return 1 + 8L * block.entries() / Math.max(1, rows());
    }

    @Override
    public double[] cells(int row, int from, int to, double[] buffer) {
      Arrays.fill(buffer, from, to, Double.POSITIVE_INFINITY);
      for (int e = block.start()[row - firstRow()]; e < block.start()[row - firstRow() + 1]; e++) {
        buffer[block.column()[e]] = block.value()[e];
      }
      return buffer;
    }

    @Override
    public void scan(RowGroup group) {
      for (int k = 0; k < group.size(); k++) {
        int first = block.start()[group.row(k) - firstRow()];
        int length = block.start()[group.row(k) - firstRow() + 1] - first;
        for (int step = 0, at = group.start(k, length); step < length; step++) {
          group.list(k).offer(block.column()[first + at], block.value()[first + at]);
          at = at + 1 == length ? 0 : at + 1;
        }
      }
    }
  }
}
