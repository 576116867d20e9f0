package org.matchgrid.cli.internal.partition;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.core.SparseMatrix;

/**
 * Orders of rows and columns that show a partition as diagonal blocks and a border.
 *
 * @param rowBorders the places at which a new block of rows begins
 */
record BorderedOrder(int[] rows, int[] rowBorders, int[] columns, int[] columnBorders) {
  private static final int UNSEEN = -1;

  /** Sorts vertices and nets by part. The nets that are cut or empty come last. */
  static BorderedOrder of(SparseMatrix matrix, boolean ofColumns, int[] part, int parts) {
    int[] partOfNet = new int[ofColumns ? matrix.rows() : matrix.columns()];
    Arrays.fill(partOfNet, UNSEEN);

    matrix.sendTo(
        (row, column, value) -> {
          int net = ofColumns ? row : column;
          int owner = part[ofColumns ? column : row];
          if (value != 0) {
            partOfNet[net] = partOfNet[net] == UNSEEN || partOfNet[net] == owner ? owner : parts;
          }
        });
    Arrays.setAll(partOfNet, net -> partOfNet[net] == UNSEEN ? parts : partOfNet[net]);
    int[] partOfRow = ofColumns ? partOfNet : part;
    int[] partOfColumn = ofColumns ? part : partOfNet;
    int[] rows = sorted(partOfRow);
    int[] columns = sorted(partOfColumn);
    return new BorderedOrder(
        rows, borders(rows, partOfRow), columns, borders(columns, partOfColumn));
  }

  private static int[] sorted(int[] part) {
    int[] order = IntStream.range(0, part.length).toArray();
    IntArrays.radixSortIndirect(order, part, true);
    return order;
  }

  private static int[] borders(int[] order, int[] part) {
    return IntStream.range(1, order.length)
        .filter(k -> part[order[k]] != part[order[k - 1]])
        .toArray();
  }
}
