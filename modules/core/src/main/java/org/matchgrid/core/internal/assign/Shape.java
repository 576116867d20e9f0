package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import java.util.List;

/** The size of a table, and its {@link CostRows#depth}. */
record Shape(int rows, int columns, int depth) implements Serializable {
  static Shape of(List<? extends CostRows> blocks) {
    CostRows any = blocks.get(0);
    return new Shape(blocks.stream().mapToInt(CostRows::rows).sum(), any.columns(), any.depth());
  }
}
