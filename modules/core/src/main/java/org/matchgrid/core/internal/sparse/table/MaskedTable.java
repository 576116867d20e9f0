package org.matchgrid.core.internal.sparse.table;

import java.util.function.BooleanSupplier;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Seeker;

/** Dense costs of which a mask forbids some. Nothing is copied. */
public record MaskedTable(DenseTable table, Mask mask) implements DenseTable {
  /** A limit on distances lets a tree rule out much in up to so many dimensions. */
  private static final int MOST_LIMITED_DIMENSIONS = 16;

  /**
   * In more than three dimensions, fewer points are compared in less time than it takes to sort
   * them.
   */
  private static final int LEAST_INDEXED = 1 << 13;

  /** A table in the order of an index, and the number that each row and column had. */
  public record Indexed(MaskedTable table, int[] rowOrder, int[] columnOrder) {}

  /** Returns whether these are points whose scans an index would speed up. */
  public boolean suitsIndex() {
    return table instanceof PointTable points
        && (points.suitsTree()
            || (mask.hasLimit()
                && points.dimension() > 0
                && points.dimension() <= MOST_LIMITED_DIMENSIONS
                && columns() >= LEAST_INDEXED));
  }

  /** Returns a table that suits an index in an order in which scans skip far points. */
  public Indexed indexed(BooleanSupplier stop) {
    PointTable.Sorted sorted = ((PointTable) table).sorted(stop);
    Mask moved = mask.picked(sorted.rowOrder(), sorted.columnOrder(), table);
    return new Indexed(
        new MaskedTable(sorted.table(), moved), sorted.rowOrder(), sorted.columnOrder());
  }

  @Override
  public int rows() {
    return table.rows();
  }

  @Override
  public int columns() {
    return table.columns();
  }

  @Override
  public double get(int row, int column) {
    return mask.apply(row, column, table.get(row, column));
  }

  @Override
  public DenseRows block(int from, int to) {
    DenseRows all = table.block(from, to);
    if (mask.isEmpty()) {
      return all;
    }
    return all instanceof TreeRows tree
        ? new TreeRows(tree.all(), tree.boxes(), mask.slice(from, to))
        : new MaskedRows(all, mask.slice(from, to));
  }

  @Override
  public MaskedTable transposed() {
    return new MaskedTable(table.transposed(), mask.transposed());
  }

  @Override
  public DenseTable picked(int[] rows, int[] columns) {
    return new MaskedTable(table.picked(rows, columns), mask.picked(rows, columns, table));
  }

  @Override
  public int leastBlocks() {
    return table.leastBlocks();
  }

  /** A block of the table. */
  private record MaskedRows(DenseRows all, Mask mask) implements DenseRows {
    @Override
    public int firstRow() {
      return all.firstRow();
    }

    @Override
    public int rows() {
      return all.rows();
    }

    @Override
    public int columns() {
      return all.columns();
    }

    @Override
    public int depth() {
      return all.depth();
    }

    @Override
    public long bytes() {
      return all.bytes() + 8L * mask.listed().length;
    }

    @Override
    public double cell(int row, int column) {
      return mask.apply(row, column, all.cell(row, column));
    }

    @Override
    public double[] cells(int row, int from, int to, double[] buffer) {
      return mask.apply(row, all.cells(row, from, to, buffer), from, to, buffer);
    }

    @Override
    public void scan(RowGroup group) {
      if (all instanceof PointRows points && mask.most() < Double.POSITIVE_INFINITY) {
        for (int k = 0; k < group.size(); k++) {
          offerNear(points, group.row(k), group.seeker(k), group.buffer());
        }
      } else {
        DenseRows.super.scan(group);
      }
    }

    /** Takes the root of only those squares that may be within the limit. */
    private void offerNear(PointRows points, int row, Seeker seeker, double[] squares) {
      points.squares(row, 0, columns(), squares);
      double limit = PointRows.squareAbove(points.metric(), mask.most());
      for (int j = next(squares, 0, limit); j < columns(); j = next(squares, j + 1, limit)) {
        seeker.offer(j, mask.apply(row, j, PointRows.cost(points.metric(), squares[j])));
      }
    }

    private int next(double[] squares, int from, double limit) {
      int j = from;
      for (int end = columns(); j < end && squares[j] > limit; ) {
        j++;
      }
      return j;
    }
  }
}
