package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Asks each row for up to {@code quota} entries that a cover, given as bits, misses. */
record UncoveredStep(int[] coveredRows, int[] coveredColumns, Usable usable, int quota, long salt)
    implements Superstep<RowBlock, UncoveredStep.Found> {

  /** Entries as a row and a column in turn. All of one row's are in one piece. */
  record Found(List<int[]> pieces) implements Serializable {
    long size() {
      return pieces.stream().mapToLong(piece -> piece.length / 2).sum();
    }
  }

  @Override
  public Found visit(RowBlock block, Replica replica) {
    RowBlock rows = usable.view(block, replica);
    IntArrayList found = new IntArrayList();
    for (int i = 0; i < rows.rows(); i++) {
      if (!Bits.has(coveredRows, rows.firstRow() + i)) {
        int from = Usable.scattered(rows, i, salt);
        int left = take(rows, i, from, rows.start()[i + 1], quota, found);
        take(rows, i, rows.start()[i], from, left, found);
      }
    }
    return new Found(new ArrayList<>(List.of(found.toIntArray())));
  }

  private int take(RowBlock rows, int i, int from, int to, int wanted, IntArrayList found) {
    int[] column = rows.column();
    int left = wanted;
    for (int e = from; e < to && left > 0; e++) {
      if (!Bits.has(coveredColumns, column[e]) && usable.has(rows, e)) {
        found.add(rows.firstRow() + i);
        found.add(column[e]);
        left--;
      }
    }
    return left;
  }

  @Override
  public Found merge(Found left, Found right) {
    left.pieces().addAll(right.pieces());
    return left;
  }
}
