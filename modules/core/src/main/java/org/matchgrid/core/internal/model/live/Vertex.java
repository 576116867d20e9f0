package org.matchgrid.core.internal.model.live;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A row or a column. The two are alike: each has a capacity, a price of at least 0 and a few stored
 * edges. Numbers are those of {@link Scale}.
 *
 * <p>The <em>slack</em> of an edge is its cost and its two prices, less the reward. The pairs are
 * optimal when no pair has positive slack, no other edge has negative slack, and every vertex with
 * a price is full.
 */
public class Vertex {
  /** The coarse distance of a vertex that the search has not reached. */
  public static final long FAR = Long.MAX_VALUE;

  static final Vertex[] NONE = {};
  static final long[] NO_COSTS = {};
  static final int[] NO_TWINS = {};

  public final boolean row;
  public long priceHigh;
  public long priceLow;

  /** The search's label; the other fields of the label are at {@link #reached} in its arrays. */
  public long distanceHigh = FAR;

  public long distanceLow;
  public int reached;
  public boolean settled;

  /** Set on the neighbours of one vertex at a time. */
  public boolean marked;

  public int capacity;

  /** The first so many edges are the pairs. */
  public int load;

  public int degree;
  public Vertex[] neighbour = NONE;

  /** Two words an edge; see {@link Edges}. */
  long[] cost = NO_COSTS;

  /** Where each edge is at its other end. */
  int[] twin = NO_TWINS;

  /**
   * A coarse bound under the price. With floors for prices, no edge that is not stored has a coarse
   * slack under {@code -Edges.BLUR}, so those edges do not matter until a price sinks to its floor.
   */
  public long floor;

  /** How far under the price the floor was put. */
  public long margin;

  /** Empty where a function gives the costs. */
  public double[] point = {};

  /** What the caller calls it. */
  public Object key;

  /** Null unless the vertex takes part. */
  public @Nullable Group group;

  /** Its place in its pool. */
  PointPool.@Nullable Box box;

  int slot;

  /** Partners before this repair whose edges are gone, as one end has changed. */
  public @Nullable Set<Vertex> former;

  /** The number of partners before this repair. */
  public int stood;

  /** Whether this repair has touched its pairs. */
  public boolean touched;

  public Vertex(boolean row, Object key) {
    this.key = key;
    this.row = row;
  }

  /** Returns whether it has both room and a price, which a search must mend. */
  public final boolean wants() {
    return load < capacity && (priceHigh | priceLow) != 0 && group != null;
  }

  /** Adds to the price; {@code low} may be out of its range. */
  public final void addToPrice(long high, long low) {
    long sum = priceLow + low;
    priceHigh += high + (sum >> Scale.LOW_BITS);
    priceLow = sum & Scale.LOW_MASK;
  }

  public final long costHigh(int edge) {
    return cost[2 * edge] >> Edges.FLAG_BITS;
  }

  public final long costLow(int edge) {
    return cost[2 * edge + 1];
  }

  /** Returns whether an edge was a pair before this repair, and so has the bonus in its cost. */
  public final boolean held(int edge) {
    return (cost[2 * edge] & Edges.HELD) != 0;
  }

  /** Returns the stored edge to another vertex, or -1. */
  public final int edgeTo(Vertex other) {
    if (other.degree < degree) {
      int back = other.edgeTo(this);
      return back < 0 ? -1 : other.twin[back];
    }
    for (int edge = 0; edge < degree; edge++) {
      if (neighbour[edge] == other) {
        return edge;
      }
    }
    return -1;
  }

  /** Returns the pool that it is in. */
  public final Pool pool() {
    return row ? taking().rows() : taking().columns();
  }

  /** Returns the pool of those it may pair with. */
  public final Pool opposite() {
    return row ? taking().columns() : taking().rows();
  }

  private Group taking() {
    if (group == null) {
      throw new IllegalStateException("the vertex takes no part");
    }
    return group;
  }
}
