package org.matchgrid.core.internal.solver.blocks;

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
    implements BlockForm {

  /** The rows or the columns by blocks; block {@code b} begins at {@code boundary[b]}. */
  record Order(int[] vertex, int[] boundary) {
    /** Returns the vertices of a run of blocks, in ascending order. */
    int[] in(int fromBlock, int toBlock) {
      int[] found = Arrays.copyOfRange(vertex, boundary[fromBlock], boundary[toBlock]);
      Arrays.sort(found);
      return found;
    }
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
