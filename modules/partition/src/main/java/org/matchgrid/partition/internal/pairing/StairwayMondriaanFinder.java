package org.matchgrid.partition.internal.pairing;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.SplittableRandom;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/**
 * StairwayM (the paper's Algorithm 6): a stairway stands in for the long rows, and a column's rows
 * are scanned, shortest first, N columns deep, until 4 N neighbours are known. N is the larger of
 * the root of the number of columns and 1.5 times the mean row length.
 *
 * <p>The paper adds the stairway's bound to the scan's count for the first N columns of the range
 * only. A dense row then counts twice for those, and they outbid true neighbours. Here every
 * neighbour gets, for the long rows, the larger of bound and count, so a score is a lower bound.
 * Ties go to the shorter column. The long rows are not read at all where the bound covers them all,
 * as nobody can share more.
 */
final class StairwayMondriaanFinder implements NeighborFinder {
  private final Lists columns;
  private final StairwayFinder stairway;
  private final LiveRows rows;
  private final double[] shortScore;
  private final double[] longScore;
  private final double[] longTotal;
  private final Neighbors onLongRows;
  private final int reach;

  StairwayMondriaanFinder(PairingInput input, SplittableRandom random) {
    Hypergraph matrix = input.matrix();
    double meanRow = (double) matrix.pins().items() / Math.max(1, matrix.nets());
    int depth = (int) Math.ceil(Math.max(2, Math.max(Math.sqrt(matrix.vertices()), 1.5 * meanRow)));
    reach = Math.min(depth, input.reach());
    stairway = new StairwayFinder(input, depth + 1, random);
    int[] shortestFirst = IntArrays.reverse(input.longestRowsFirst());
    columns = matrix.pins().transposed(matrix.vertices(), shortestFirst);
    rows = new LiveRows(columns, matrix.nets(), input.order());
    shortScore = new double[matrix.nets()];
    longScore = new double[matrix.nets()];
    for (int row = 0; row < matrix.nets(); row++) {
      (matrix.pins().size(row) > depth ? longScore : shortScore)[row] = input.rowScore()[row];
    }
    longTotal = new double[matrix.vertices()];
    for (int column = 0; column < longTotal.length; column++) {
      // Longest first, as the stairway adds them, so that equal sums round alike.
      for (int e = columns.start()[column + 1] - 1; e >= columns.start()[column]; e--) {
        longTotal[column] += longScore[columns.item()[e]];
      }
    }
    onLongRows = new Neighbors(matrix.vertices());
  }

  @Override
  public void find(int column, Neighbors into) {
    stairway.find(column, into);
    int bounded = into.count();
    rows.collect(column, shortScore, reach, 4 * reach, into);
    for (int k = bounded; k < into.count(); k++) {
      into.add(into.column(k), stairway.bound(column, into.column(k)));
    }
    if (bounded == 0 || stairway.bound(column, column) < longTotal[column]) {
      sampleLongRows(column, into);
    }
  }

  private void sampleLongRows(int column, Neighbors into) {
    onLongRows.begin(column);
    rows.collect(column, longScore, reach, 4 * reach - into.count(), onLongRows);
    for (int k = 0; k < onLongRows.count(); k++) {
      int other = onLongRows.column(k);
      double bound = stairway.bound(column, other);
      double credited = into.score(other) > 0 ? bound : 0;
      into.add(other, Math.max(bound, onLongRows.score(other)) - credited);
    }
  }

  @Override
  public void setPresent(int column, boolean present) {
    stairway.setPresent(column, present);
    rows.setPresent(column, present);
  }

  @Override
  public boolean prefers(int column, int rival) {
    return columns.size(column) < columns.size(rival);
  }
}
