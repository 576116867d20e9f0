package org.matchgrid.core.internal.model.live;

/** Rows and columns that may pair with each other and with no others. */
public final class Group {
  private final Pool rows;
  private final Pool columns;

  public Group(CostRule costs) {
    rows = costs.newPool();
    columns = costs.newPool();
  }

  public Pool rows() {
    return rows;
  }

  public Pool columns() {
    return columns;
  }

  public int size() {
    return rows.size() + columns.size();
  }
}
