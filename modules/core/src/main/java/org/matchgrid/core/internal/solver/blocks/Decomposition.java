package org.matchgrid.core.internal.solver.blocks;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.RunCosts;

/**
 * The one implementation of {@link BlockForm}.
 *
 * @param firstOverdetermined the number of blocks before the overdetermined part
 */
record Decomposition(
    Pairs pairs,
    Order rows,
    Order columns,
    int firstSquareBlock,
    int squareBlocks,
    int firstOverdetermined,
    RunCosts report)
    implements BlockForm, Serializable {

  /** The rows or the columns by blocks; block {@code b} begins at {@code boundary[b]}. */
  record Order(int[] vertex, int[] boundary) implements Serializable {

    /** Sorts a list by block, and keeps its order within each. */
    static Order by(int[] blockOf, int blocks, int[] list) {
      int[] next = new int[blocks + 2];
      for (int block : blockOf) {
        next[block + 2]++;
      }
      for (int block = 0; block < blocks; block++) {
        next[block + 2] += next[block + 1];
      }
      int[] sorted = new int[list.length];
      for (int v : list) {
        sorted[next[blockOf[v] + 1]++] = v;
      }
      return new Order(sorted, Arrays.copyOf(next, blocks + 1));
    }

    /** Returns the vertices of a run of blocks, in ascending order. */
    int[] in(int fromBlock, int toBlock) {
      int[] found = Arrays.copyOfRange(vertex, boundary[fromBlock], boundary[toBlock]);
      Arrays.sort(found);
      return found;
    }
  }

  /** Returns the form with these blocks. */
  static Decomposition of(Pairs pairs, Numbering blocks, int firstSquare, int firstOver) {
    Order rows = Order.by(blocks.ofRow, blocks.count, pairedFirst(pairs, true));
    Order columns = Order.by(blocks.ofColumn, blocks.count, pairedFirst(pairs, false));
    return new Decomposition(
        pairs, rows, columns, firstSquare, firstOver - firstSquare, firstOver, RunCosts.NONE);
  }

  /** Lists one side: its ends of the pairs, by ascending row, and then its free vertices. */
  private static int[] pairedFirst(Pairs pairs, boolean rows) {
    int[] mate = rows ? pairs.columnOfRow() : pairs.rowOfColumn();
    int[] list = new int[mate.length];
    int size = 0;
    for (int i = 0; i < pairs.columnOfRow().length; i++) {
      if (pairs.columnOfRow()[i] >= 0) {
        list[size++] = rows ? i : pairs.columnOfRow()[i];
      }
    }
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] < 0) {
        list[size++] = v;
      }
    }
    return list;
  }

  Decomposition with(RunCosts costs) {
    return new Decomposition(
        pairs, rows, columns, firstSquareBlock, squareBlocks, firstOverdetermined, costs);
  }

  /** Returns the form that claims nothing. */
  static Decomposition undecided(Pairs pairs, RunCosts report) {
    return new Decomposition(
        pairs,
        asGiven(pairs.columnOfRow().length),
        asGiven(pairs.rowOfColumn().length),
        0,
        0,
        1,
        report);
  }

  private static Order asGiven(int count) {
    return new Order(IntStream.range(0, count).toArray(), new int[] {0, count});
  }

  @Override
  public int structuralRank() {
    return pairs.size();
  }

  @Override
  public int[] columnOfRow() {
    return pairs.columnOfRow().clone();
  }

  @Override
  public int[] rowOrder() {
    return rows.vertex.clone();
  }

  @Override
  public int[] columnOrder() {
    return columns.vertex.clone();
  }

  @Override
  public int[] rowBoundaries() {
    return rows.boundary.clone();
  }

  @Override
  public int[] columnBoundaries() {
    return columns.boundary.clone();
  }

  @Override
  public int[] underdeterminedRows() {
    return rows.in(0, firstSquareBlock);
  }

  @Override
  public int[] underdeterminedColumns() {
    return columns.in(0, firstSquareBlock);
  }

  @Override
  public int[] overdeterminedRows() {
    return rows.in(firstOverdetermined, rows.boundary.length - 1);
  }

  @Override
  public int[] overdeterminedColumns() {
    return columns.in(firstOverdetermined, columns.boundary.length - 1);
  }

  @Override
  public String toString() {
    return "structural rank " + structuralRank() + ", " + squareBlocks + " square blocks";
  }
}
