package org.matchgrid.core.internal.model.live;

/** Rows and columns that may pair with each other and with no others. */
public record Group(Pool rows, Pool columns) {
  public static Group of(CostRule costs) {
    return new Group(costs.newPool(), costs.newPool());
  }

  public int size() {
    return rows.size() + columns.size();
  }

  public Pool side(boolean row) {
    return row ? rows : columns;
  }
}
