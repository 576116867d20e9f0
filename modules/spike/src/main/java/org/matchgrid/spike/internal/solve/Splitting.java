package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.order.Layout;

/** Takes the diagonal and the coupling blocks out of a matrix that is in a layout's order. */
final class Splitting {
  private final RowBlock matrix;
  private final Layout layout;

  /** How many tips come before each place; for a tip, its number in the reduced system. */
  private final int[] tipsBefore;

  Splitting(RowBlock matrix, Layout layout) {
    this.matrix = matrix;
    this.layout = layout;
    tipsBefore = new int[matrix.rows() + 1];
    for (int place = 0; place < matrix.rows(); place++) {
      tipsBefore[place + 1] = tipsBefore[place] + (layout.isTip(place) ? 1 : 0);
    }
  }

  RowBlock diagonal(int block) {
    int from = layout.blockStart()[block];
    int to = layout.blockStart()[block + 1];
    return Graphs.submatrix(
        matrix, IntStream.range(from, to).toArray(), to - from, column -> column - from);
  }

  Coupling coupling(int block) {
    int from = layout.blockStart()[block];
    int[] tips = layout.tipsWithin(block);
    RowBlock kept =
        Graphs.submatrix(
                matrix,
                Arrays.stream(tips).map(tip -> from + tip).toArray(),
                tipsBefore[matrix.rows()],
                column ->
                    layout.isTip(column) && !isWithin(block, column) ? tipsBefore[column] : -1)
            .withoutZeros();
    return new Coupling(tips, tipsBefore[from], kept);
  }

  /** Returns the share of the sum of all magnitudes that lies in diagonal and coupling blocks. */
  double coverRate() {
    double unit = Math.max(Double.MIN_NORMAL, Graphs.largest(matrix, 0, matrix.rows()));
    double covered = 0;
    double lost = 0;
    int block = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      block += isWithin(block, row) ? 0 : 1;
      for (int e = matrix.start()[row]; e < matrix.start()[row + 1]; e++) {
        int column = matrix.column()[e];
        if (isWithin(block, column) || (layout.isTip(row) && layout.isTip(column))) {
          covered += Math.abs(matrix.value()[e]) / unit;
        } else {
          lost += Math.abs(matrix.value()[e]) / unit;
        }
      }
    }
    return lost == 0 ? 1 : covered / (covered + lost);
  }

  private boolean isWithin(int block, int place) {
    return place >= layout.blockStart()[block] && place < layout.blockStart()[block + 1];
  }
}
