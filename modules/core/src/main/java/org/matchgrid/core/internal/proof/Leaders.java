package org.matchgrid.core.internal.proof;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The few entries of one row at a time that tell most against a proof. For one thread. */
final class Leaders {
  private final Sink sink;
  private int[] column = {};
  private double[] weight = {};
  private double[] key = {};
  private int width;
  private int size;

  /** Where the leaders of consecutive rows go; rows without any are left out. */
  static final class Sink {
    private final IntArrayList rows = new IntArrayList();
    private final IntArrayList start = IntArrayList.of(0);
    private final IntArrayList columns = new IntArrayList();
    private double[] weights = new double[16];

    List<Picked> picked(int columnCount) {
      RowBlock entries =
          new RowBlock(0, columnCount, start.toIntArray(), columns.toIntArray(), weights);
      return rows.isEmpty()
          ? List.of()
          : List.of(new Picked(rows.toIntArray(), entries, new double[0]));
    }
  }

  Leaders(Sink sink) {
    this.sink = sink;
  }

  /** Turns to a row that may name so many entries. */
  void open(int most) {
    width = most;
    size = 0;
    if (key.length < most) {
      column = new int[most];
      weight = new double[most];
      key = new double[most];
    }
  }

  void clear() {
    size = 0;
  }

  /** Returns the key to beat, which is minus infinity until the list is full. */
  double bar() {
    return size < width ? Double.NEGATIVE_INFINITY : key[size - 1];
  }

  void offer(int j, double itsWeight, double itsKey) {
    if (size == width && itsKey <= bar()) {
      return;
    }
    int at = size < width ? size++ : size - 1;
    for (; at > 0 && key[at - 1] < itsKey; at--) {
      column[at] = column[at - 1];
      weight[at] = weight[at - 1];
      key[at] = key[at - 1];
    }
    column[at] = j;
    weight[at] = itsWeight;
    key[at] = itsKey;
  }

  void close(int row) {
    if (size > 0) {
      int at = sink.columns.size();
      if (at + size > sink.weights.length) {
        sink.weights = Arrays.copyOf(sink.weights, 2 * (at + size));
      }
      System.arraycopy(weight, 0, sink.weights, at, size);
      sink.columns.addElements(at, column, 0, size);
      sink.rows.add(row);
      sink.start.add(at + size);
    }
  }
}
