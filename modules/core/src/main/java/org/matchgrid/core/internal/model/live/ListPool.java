package org.matchgrid.core.internal.model.live;

import java.util.ArrayList;
import java.util.List;

/** A pool for costs of which nothing is known: a search asks for every one. */
final class ListPool implements Pool {
  private final CostRule costs;
  private final List<Vertex> vertices = new ArrayList<>();

  ListPool(CostRule costs) {
    this.costs = costs;
  }

  @Override
  public void add(Vertex vertex) {
    vertex.slot = vertices.size();
    vertices.add(vertex);
  }

  @Override
  public void remove(Vertex vertex) {
    Vertex last = vertices.remove(vertices.size() - 1);
    if (last != vertex) {
      last.slot = vertex.slot;
      vertices.set(last.slot, last);
    }
  }

  @Override
  public void setFloor(Vertex vertex, long floor) {
    vertex.floor = floor;
  }

  @Override
  public int size() {
    return vertices.size();
  }

  @Override
  public List<Vertex> all() {
    return vertices;
  }

  @Override
  public boolean prunes() {
    return false;
  }

  @Override
  public void search(Vertex from, Scale scale, Visitor visitor) {
    for (int k = 0; k < vertices.size(); k++) {
      Vertex other = vertices.get(k);
      double cost = costs.between(from, other);
      if (cost < Double.POSITIVE_INFINITY) {
        if (cost < visitor.deepest) {
          visitor.deepest = cost;
        }
        long coarse = scale.coarse(cost);
        if (visitor.admits(coarse + other.floor)) {
          visitor.visit(other, cost, coarse);
        }
      }
    }
  }
}
