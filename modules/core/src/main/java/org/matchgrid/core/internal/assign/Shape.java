package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import java.util.List;

/** The size of a table, its {@link CostRows#depth} and its {@link CostRows#work}. */
record Shape(int rows, int columns, int depth, long work) implements Serializable {
  static Shape of(List<? extends CostRows> blocks) {
    CostRows any = blocks.get(0);
    long work = blocks.stream().mapToLong(CostRows::work).max().orElseThrow();
    return new Shape(
        blocks.stream().mapToInt(CostRows::rows).sum(),
        any.columns(),
        any.depth(),
        Math.max(1, work));
  }
}
