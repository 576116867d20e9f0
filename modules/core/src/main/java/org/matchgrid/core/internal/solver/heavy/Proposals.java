package org.matchgrid.core.internal.solver.heavy;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Entries to which rows would like to move. Not thread-safe while it grows. */
final class Proposals implements Serializable {
  private static final long serialVersionUID = 1;

  int[] row = new int[0];
  int[] column = new int[0];
  double[] weight = new double[0];
  int size;

  void add(int from, int to, double entryWeight) {
    reserve(1);
    row[size] = from;
    column[size] = to;
    weight[size++] = entryWeight;
  }

  /** Appends another list, and returns this one. */
  Proposals addAll(Proposals other) {
    reserve(other.size);
    System.arraycopy(other.row, 0, row, size, other.size);
    System.arraycopy(other.column, 0, column, size, other.size);
    System.arraycopy(other.weight, 0, weight, size, other.size);
    size += other.size;
    return this;
  }

  /** Returns a new list of the proposals whose positions pass a test. */
  Proposals where(IntPredicate test) {
    Proposals passed = new Proposals();
    for (int k = 0; k < size; k++) {
      if (test.test(k)) {
        passed.add(row[k], column[k], weight[k]);
      }
    }
    return passed;
  }

  private void reserve(int more) {
    if (size + more > row.length) {
      int capacity = size + Math.max(more, size / 2 + 8);
      row = Arrays.copyOf(row, capacity);
      column = Arrays.copyOf(column, capacity);
      weight = Arrays.copyOf(weight, capacity);
    }
  }

  /** Keeps the spare capacity off the network. */
  private Object writeReplace() {
    return new Proposals().addAll(this);
  }
}
