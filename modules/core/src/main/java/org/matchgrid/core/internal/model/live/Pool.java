package org.matchgrid.core.internal.model.live;

import java.util.List;

/** One side of a group, which can be asked for the vertices that are cheap for another. */
public interface Pool {
  /** Hears of the vertices whose coarse cost and floor add up to less than a bound. */
  abstract class Visitor {
    /** A visit may lower it. */
    public long bound;

    /** No allowed vertex that was passed over has a sum under this. */
    public long passed;

    /** The least cost under 0 that was met, visited or not. */
    public double deepest;

    /** It may also hear of vertices at or over the bound. */
    public abstract void visit(Vertex vertex, double cost, long coarse);

    /** Returns whether a sum is under the bound, and notes it if not. */
    final boolean admits(long sum) {
      if (sum < bound) {
        return true;
      }
      passed = Math.min(passed, sum);
      return false;
    }
  }

  void add(Vertex vertex);

  void remove(Vertex vertex);

  void setFloor(Vertex vertex, long floor);

  int size();

  /** Returns the vertices, in a list that is valid until the next change. */
  List<Vertex> all();

  /** Returns whether a lower bound makes a search cheaper. */
  boolean prunes();

  /** Visits the vertices that may pair with one of the other side. */
  void search(Vertex from, Scale scale, Visitor visitor);
}
