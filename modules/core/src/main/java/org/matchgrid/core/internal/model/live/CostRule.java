package org.matchgrid.core.internal.model.live;

/** What pairs cost. */
public interface CostRule {
  /** Returns the cost of a row and a column, in either order; positive infinity forbids them. */
  double between(Vertex one, Vertex other);

  /** Returns an empty pool that searches these costs. */
  default Pool newPool() {
    return new ListPool(this);
  }
}
