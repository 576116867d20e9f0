package org.matchgrid.core.internal.kernel.live;

import static org.matchgrid.core.internal.kernel.live.ExactHeap.under;
import static org.matchgrid.core.internal.model.live.Edges.BLUR;
import static org.matchgrid.core.internal.model.live.Scale.LOW_BITS;
import static org.matchgrid.core.internal.model.live.Scale.LOW_MASK;
import static org.matchgrid.core.internal.model.live.Scale.REWARD;

import java.util.Arrays;
import org.matchgrid.core.internal.model.live.Edges;
import org.matchgrid.core.internal.model.live.Pool;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;

/**
 * Mends a vertex that has room and a price, by one shortest path, and keeps the other conditions of
 * {@link Vertex}. It serves rows and columns alike.
 *
 * <p>It is Dijkstra's algorithm on the slacks. Prices fall on the root's side and rise on the
 * other. The path ends at a vertex of the other side that has room, or at one of the root's side
 * whose price is used up and which gives up a pair; that may be the root. A vertex asks its pool
 * for the edges that it does not store only when the search has gone so far that its price would
 * sink under its floor. A search costs what it touches.
 *
 * <p>The search in {@code kernel.flow} carries amounts and minimums, over a graph that is built for
 * each solve. This one needs none: among 50,000 rows it repairs a change in about 0.1 ms, where
 * that solver takes about a second from nothing. {@code scripts/bench live process} compares them.
 */
public final class RepairSearch {
  private static final long LEAST_STRIDE = 16;
  private static final int POOL_WORK = 16;

  private final Edges edges;
  private final Shortlists shortlists;
  private final ExactHeap heap = new ExactHeap();
  private final Unstored unstored = new Unstored();

  /** By the order in which vertices were reached. */
  private Vertex[] reached = new Vertex[64];

  private int[] parent = new int[64];

  /** The cost of the edge from the parent, if that came from a pool. */
  private double[] cost = new double[64];

  /** How far beyond the search's distance the vertex next looks into its pool. */
  private long[] stride = new long[64];

  private int count;
  private long work;
  private boolean rootIsRow;

  /** The distance that the search has come to. */
  private long nowHigh;

  private long nowLow;

  /** The length of the best path so far, and its end. */
  private long limitHigh;

  private long limitLow;
  private int end;

  public RepairSearch(Edges edges, Shortlists shortlists) {
    this.edges = edges;
    this.shortlists = shortlists;
  }

  /** Returns the work so far: the vertices reached, and more for each look into a pool. */
  public long work() {
    return work;
  }

  /** Gives the root one more pair, or takes its price to 0. */
  public void mend(Vertex root) {
    rootIsRow = root.row;
    heap.clear();
    count = 0;
    nowHigh = 0;
    nowLow = 0;
    limitHigh = Vertex.FAR;
    label(root, 0, 0, -1);
    expand(root);
    while (heap.hasUnder(limitHigh, limitLow)) {
      nowHigh = heap.leastHigh();
      nowLow = heap.leastLow();
      int item = heap.pop();
      Vertex vertex = reached[item < 0 ? ~item : item];
      if (item < 0) {
        work += POOL_WORK;
        unstored.scan(vertex);
      } else if (!vertex.settled && vertex.row == rootIsRow) {
        expand(vertex);
      } else if (!vertex.settled) {
        cross(vertex);
      }
    }
    work += count;
    flipPath();
    movePrices();
  }

  /** Settles a vertex of the root's side. */
  private void expand(Vertex vertex) {
    vertex.settled = true;
    long low = vertex.distanceLow + vertex.priceLow;
    long high = vertex.distanceHigh + vertex.priceHigh + (low >> LOW_BITS);
    low &= LOW_MASK;
    offerEnd(vertex, high, low);
    high -= REWARD;
    Vertex[] neighbours = vertex.neighbour;
    for (int edge = vertex.load, degree = vertex.degree; edge < degree; edge++) {
      Vertex other = neighbours[edge];
      long next = high + vertex.costHigh(edge) + other.priceHigh;
      if (next <= limitHigh && next <= other.distanceHigh) {
        relax(vertex, other, next, low + vertex.costLow(edge) + other.priceLow);
      }
    }
    stride[vertex.reached] = Math.max(LEAST_STRIDE, Math.min(vertex.margin, Scale.CAP));
    long atFloor = vertex.distanceHigh + vertex.priceHigh - vertex.floor - BLUR;
    lookAgain(vertex, atFloor);
  }

  private void lookAgain(Vertex vertex, long high) {
    if (high <= nowHigh) {
      heap.push(nowHigh, nowLow, ~vertex.reached);
    } else if (high <= limitHigh) {
      heap.push(high, 0, ~vertex.reached);
    }
  }

  /** Settles a full vertex of the other side, and goes on to its partners. */
  private void cross(Vertex vertex) {
    vertex.settled = true;
    for (int edge = 0; edge < vertex.load; edge++) {
      Vertex partner = vertex.neighbour[edge];
      if (partner.settled) {
        continue;
      }
      long high = REWARD - vertex.costHigh(edge) - vertex.priceHigh - partner.priceHigh;
      long low = -vertex.costLow(edge) - vertex.priceLow - partner.priceLow;
      if (partner.capacity == 1) {
        // Its price may take up what its only pair has to spare, which saves a turn in the heap.
        partner.addToPrice(high, low);
        label(partner, nowHigh, nowLow, vertex.reached);
        expand(partner);
      } else {
        relax(vertex, partner, nowHigh + high, nowLow + low);
      }
    }
  }

  /** Returns whether the distance, whose low word may be out of range, is the best so far. */
  private boolean relax(Vertex from, Vertex to, long roughHigh, long roughLow) {
    long high = roughHigh + (roughLow >> LOW_BITS);
    long low = roughLow & LOW_MASK;
    if (to.settled
        || !under(high, low, limitHigh, limitLow)
        || !under(high, low, to.distanceHigh, to.distanceLow)) {
      return false;
    }
    if (under(high, low, nowHigh, nowLow)) {
      // Only a cost function that changes its answers can make a slack negative.
      high = nowHigh;
      low = nowLow;
    }
    label(to, high, low, from.reached);
    if (to.row != rootIsRow && to.load < to.capacity) {
      offerEnd(to, high, low);
    } else {
      heap.push(high, low, to.reached);
    }
    return true;
  }

  private void offerEnd(Vertex vertex, long high, long low) {
    if (under(high, low, limitHigh, limitLow)) {
      limitHigh = high;
      limitLow = low;
      end = vertex.reached;
    }
  }

  private void label(Vertex vertex, long high, long low, int from) {
    if (vertex.distanceHigh == Vertex.FAR) {
      if (count == reached.length) {
        reached = Arrays.copyOf(reached, 2 * count);
        parent = Arrays.copyOf(parent, 2 * count);
        cost = Arrays.copyOf(cost, 2 * count);
        stride = Arrays.copyOf(stride, 2 * count);
      }
      vertex.reached = count;
      reached[count++] = vertex;
    }
    vertex.distanceHigh = high;
    vertex.distanceLow = low;
    parent[vertex.reached] = from;
  }

  private void flipPath() {
    for (int at = end; at > 0; at = parent[at]) {
      Vertex from = reached[parent[at]];
      int edge = from.edgeTo(reached[at]);
      edges.flip(from, edge >= 0 ? edge : edges.link(from, reached[at], cost[at]));
    }
  }

  private void movePrices() {
    for (int at = 0; at < count; at++) {
      Vertex vertex = reached[at];
      if (vertex.settled) {
        long high = limitHigh - vertex.distanceHigh;
        long low = limitLow - vertex.distanceLow;
        if (vertex.row == rootIsRow) {
          vertex.addToPrice(-high, -low);
        } else {
          vertex.addToPrice(high, low);
          Shortlists.follow(vertex);
        }
        vertex.settled = false;
      }
      vertex.distanceHigh = Vertex.FAR;
    }
    for (int at = 0; at < count; at++) {
      if (reached[at].priceHigh < reached[at].floor) {
        work += POOL_WORK;
        shortlists.renew(reached[at]);
      }
    }
    Arrays.fill(reached, 0, count, null);
  }

  /** Relaxes the edges that a vertex does not store, in ever longer strides. */
  private final class Unstored extends Pool.Visitor {
    private int from;

    /** The distance and the price of that vertex, less the reward. */
    private long baseHigh;

    private long baseLow;

    void scan(Vertex vertex) {
      Pool pool = vertex.opposite();
      from = vertex.reached;
      baseHigh = vertex.distanceHigh + vertex.priceHigh - REWARD;
      baseLow = vertex.distanceLow + vertex.priceLow;
      long reach = pool.prunes() ? Math.min(limitHigh, nowHigh + stride[from]) : limitHigh;
      stride[from] = Math.min(REWARD / 4, stride[from]) * 4;
      bound = reach + 1 - baseHigh;
      passed = Long.MAX_VALUE;
      markPartners(vertex, true);
      pool.search(vertex, edges.scale(), this);
      markPartners(vertex, false);
      if (passed < Long.MAX_VALUE && passed <= limitHigh - baseHigh) {
        lookAgain(vertex, baseHigh + passed);
      }
    }

    private void markPartners(Vertex vertex, boolean marked) {
      for (int edge = 0; edge < vertex.load; edge++) {
        vertex.neighbour[edge].marked = marked;
      }
    }

    @Override
    public void visit(Vertex other, double edgeCost, long coarse) {
      long high = baseHigh + coarse + other.priceHigh;
      if (high <= limitHigh && high <= other.distanceHigh && !other.marked) {
        long low = baseLow + Scale.low(edges.scale().steps(edgeCost)) + other.priceLow;
        if (relax(reached[from], other, high, low)) {
          cost[other.reached] = edgeCost;
          boolean arrived = limitHigh == nowHigh && limitLow == nowLow;
          bound = arrived ? Long.MIN_VALUE : Math.min(bound, limitHigh + 1 - baseHigh);
        }
      }
    }
  }
}
