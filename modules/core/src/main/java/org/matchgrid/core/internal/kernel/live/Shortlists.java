package org.matchgrid.core.internal.kernel.live;

import static org.matchgrid.core.internal.model.live.Edges.BLUR;
import static org.matchgrid.core.internal.model.live.Edges.LOWEST_FLOOR;
import static org.matchgrid.core.internal.model.live.Scale.REWARD;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.internal.model.live.Edges;
import org.matchgrid.core.internal.model.live.Pool;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;

/**
 * Chooses the edges that a vertex stores, and the floor that vouches for the rest.
 *
 * <p>The vertex keeps at most its few edges of least slack. The slack of the next one is shared:
 * half is the margin between its price and its floor, and half is left to its neighbours, whose
 * floors are raised where they would claim more. So the stored edges stay few however many tie.
 */
public final class Shortlists extends Pool.Visitor {
  private static final int LENGTH = 20;

  /** A vertex with room for more pairs lists as many more edges, up to this. */
  private static final int MOST_EXTRA = 48;

  private final Edges edges;
  private final List<Vertex> seen = new ArrayList<>();
  private final DoubleArrayList seenCosts = new DoubleArrayList();
  private final LongArrayList seenCoarse = new LongArrayList();

  /** The least sums of a coarse cost and the neighbour's coarse price, in order. */
  private final long[] least = new long[LENGTH + MOST_EXTRA + 1];

  private int wanted;
  private int count;

  public Shortlists(Edges edges) {
    this.edges = edges;
  }

  /** Gives a vertex without pairs a price at which no edge has negative slack, and a shortlist. */
  public void open(Vertex vertex) {
    survey(vertex);
    long best = count > 0 ? least[0] : Long.MAX_VALUE;
    for (int edge = 0; edge < vertex.degree; edge++) {
      best = Math.min(best, vertex.costHigh(edge) + vertex.neighbour[edge].priceHigh);
    }
    vertex.priceHigh = best < REWARD ? REWARD - best : 0;
    vertex.priceLow = 0;
    choose(vertex);
  }

  /** Gives a floor to a vertex that was priced while the other side is empty. */
  public static void priced(Vertex vertex) {
    vertex.margin = 0;
    vertex.pool().setFloor(vertex, vertex.priceHigh);
  }

  /** Lists again for a vertex whose price has sunk under its floor. */
  void renew(Vertex vertex) {
    survey(vertex);
    choose(vertex);
  }

  /** Lets the floor follow a price that has risen far, so that the pool's bounds stay sharp. */
  static void follow(Vertex vertex) {
    if ((vertex.priceHigh - vertex.floor) / 3 > vertex.margin) {
      vertex.pool().setFloor(vertex, vertex.priceHigh - 2 * vertex.margin);
    }
  }

  private void survey(Vertex vertex) {
    for (int edge = vertex.degree - 1; edge >= 0; edge--) {
      if (edge < vertex.load || vertex.held(edge)) {
        vertex.neighbour[edge].marked = true;
      } else {
        edges.unlink(vertex, edge);
      }
    }
    wanted = LENGTH + Math.min(MOST_EXTRA, vertex.capacity - vertex.load) + 1;
    count = 0;
    bound = Long.MAX_VALUE;
    deepest = 0;
    vertex.opposite().search(vertex, edges.scale(), this);
    edges.met(deepest);
    for (int edge = 0; edge < vertex.degree; edge++) {
      vertex.neighbour[edge].marked = false;
    }
  }

  @Override
  public void visit(Vertex other, double cost, long coarse) {
    if (other.marked) {
      return;
    }
    seen.add(other);
    seenCosts.add(cost);
    seenCoarse.add(coarse);
    long sum = coarse + other.priceHigh;
    if (sum < bound) {
      int at = count < wanted ? count++ : count - 1;
      for (; at > 0 && least[at - 1] > sum; at--) {
        least[at] = least[at - 1];
      }
      least[at] = sum;
      if (count == wanted) {
        bound = least[count - 1];
      }
    }
  }

  private void choose(Vertex vertex) {
    long slack = count < wanted ? REWARD : Math.min(REWARD, vertex.priceHigh + bound - REWARD);
    long margin = Math.max(0, slack / 2);
    long floor = Math.max(LOWEST_FLOOR, vertex.priceHigh - margin);
    vertex.margin = margin;
    vertex.pool().setFloor(vertex, floor);
    Pool opposite = vertex.opposite();
    for (int k = 0; k < seen.size(); k++) {
      Vertex other = seen.get(k);
      long coarse = seenCoarse.getLong(k);
      long needed = REWARD - BLUR - coarse - floor;
      if (other.floor >= needed) {
        continue;
      }
      if (coarse + other.priceHigh < bound || needed > other.priceHigh) {
        edges.link(vertex, other, seenCosts.getDouble(k));
        other.margin = other.margin == 0 || other.margin > Scale.CAP ? margin : other.margin;
      } else {
        opposite.setFloor(other, needed);
        other.margin = other.priceHigh - needed;
      }
    }
    seen.clear();
    seenCosts.clear();
    seenCoarse.clear();
  }
}
