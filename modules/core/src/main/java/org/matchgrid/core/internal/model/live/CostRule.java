package org.matchgrid.core.internal.model.live;

import java.util.List;

/** What pairs cost. */
public interface CostRule {
  /** Returns the cost of a row and a column, in either order; positive infinity forbids them. */
  double between(Vertex one, Vertex other);

  /** Makes sure that no cost between two sides changes from now on. */
  default void settle(List<Vertex> some, List<Vertex> others) {}

  /** Returns an empty pool that searches these costs. */
  default Pool newPool() {
    return new ListPool(this);
  }
}
