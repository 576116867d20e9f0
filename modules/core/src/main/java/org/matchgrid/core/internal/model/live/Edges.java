package org.matchgrid.core.internal.model.live;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Stores edges at both their ends, the pairs first, and keeps count of the pairs. A stored cost is
 * that of {@link Scale}, less the bonus if the edge is held.
 */
public final class Edges {
  /** How far the coarse sum of a cost and two prices may be under the exact one. */
  public static final long BLUR = 2;

  /** A floor that no price reaches, however blurred. */
  public static final long LOWEST_FLOOR = -2 * BLUR;

  static final int FLAG_BITS = 2;
  static final long HELD = 1;
  private static final long NONZERO = 2;

  private final double switchingCost;
  private List<Vertex> touched = new ArrayList<>();
  private Scale scale = Scale.around(1);
  private long bonusHigh;
  private long bonusLow;
  private double deepest;
  private long pairs;
  private long coarseSum;
  private long nonzero;
  private long cutOff;

  public Edges(double switchingCost) {
    this.switchingCost = switchingCost;
    setScale(scale);
  }

  public Scale scale() {
    return scale;
  }

  /** Changes the scale, which is safe only while no edge is stored. */
  public void setScale(Scale next) {
    scale = next;
    bonusHigh = Scale.high(next.steps(switchingCost));
    bonusLow = Scale.low(next.steps(switchingCost)) + 1;
    deepest = 0;
  }

  public double switchingCost() {
    return switchingCost;
  }

  public long pairs() {
    return pairs;
  }

  /** Notes a cost that a search has met, as one that is cut off from below is no bound. */
  public void met(double cost) {
    if (cost < deepest) {
      deepest = cost;
    }
  }

  /** Returns the least cost that was met on this scale, or 0. */
  public double deepest() {
    return deepest;
  }

  /** Returns whether a cost that matters was cut off. */
  public boolean tooFine() {
    return cutOff > 0 || -deepest > scale.cap();
  }

  /** Returns whether the pairs' costs are too small for the scale. */
  public boolean tooCoarse() {
    return nonzero > 0 && Scale.tooCoarse(coarseSum + bonusHigh, pairs);
  }

  /** Notes that the pairs of a vertex may have changed. */
  public void touch(Vertex vertex) {
    if (!vertex.touched) {
      vertex.touched = true;
      touched.add(vertex);
    }
  }

  /** Returns the vertices that were touched since the last call. */
  public List<Vertex> takeTouched() {
    List<Vertex> taken = touched;
    touched = new ArrayList<>();
    taken.forEach(vertex -> vertex.touched = false);
    return taken;
  }

  /** Stores an edge that is no pair, and returns its place at the first end. */
  public int link(Vertex one, Vertex other, double cost) {
    double steps = scale.steps(cost);
    long high = Scale.high(steps) << FLAG_BITS | (cost == 0 ? 0 : NONZERO);
    long low = Scale.low(steps);
    append(one, other, high, low, other.degree);
    append(other, one, high, low, one.degree - 1);
    return one.degree - 1;
  }

  /** Drops an edge that is no pair. The vertex's last edge takes its place. */
  public void unlink(Vertex vertex, int edge) {
    Vertex other = vertex.neighbour[edge];
    int back = vertex.twin[edge];
    swap(vertex, edge, --vertex.degree);
    swap(other, back, --other.degree);
    Arrays.fill(vertex.neighbour, vertex.degree, vertex.degree + 1, null);
    Arrays.fill(other.neighbour, other.degree, other.degree + 1, null);
  }

  /** Makes an edge a pair, or a pair a plain edge. */
  public void flip(Vertex vertex, int edge) {
    Vertex other = vertex.neighbour[edge];
    int back = vertex.twin[edge];
    boolean making = edge >= vertex.load;
    count(vertex, edge, making ? 1 : -1);
    swap(vertex, edge, making ? vertex.load++ : --vertex.load);
    swap(other, back, making ? other.load++ : --other.load);
    touch(vertex);
    touch(other);
  }

  /** Gives an edge the bonus of a standing pair, or takes it away. */
  public void hold(Vertex vertex, int edge, boolean held) {
    if (vertex.held(edge) != held) {
      long low = vertex.costLow(edge) + (held ? -bonusLow : bonusLow);
      long rise = (held ? -bonusHigh : bonusHigh) + (low >> Scale.LOW_BITS);
      long high = (vertex.cost[2 * edge] + (rise << FLAG_BITS)) ^ HELD;
      setCost(vertex, edge, high, low & Scale.LOW_MASK);
      setCost(vertex.neighbour[edge], vertex.twin[edge], high, low & Scale.LOW_MASK);
    }
  }

  /** Frees the room of a vertex that has no edges, and clears what a broken search left on it. */
  public static void release(Vertex vertex) {
    vertex.distanceHigh = Vertex.FAR;
    vertex.settled = false;
    vertex.marked = false;
    vertex.neighbour = Vertex.NONE;
    vertex.cost = Vertex.NO_COSTS;
    vertex.twin = Vertex.NO_TWINS;
  }

  private void count(Vertex vertex, int edge, int sign) {
    long coarse = vertex.costHigh(edge);
    if (vertex.held(edge)) {
      coarse += bonusHigh + ((vertex.costLow(edge) + bonusLow) >> Scale.LOW_BITS);
    }
    pairs += sign;
    coarseSum += sign * Math.abs(coarse);
    cutOff += coarse == Scale.CAP ? sign : 0;
    nonzero += (vertex.cost[2 * edge] & NONZERO) != 0 ? sign : 0;
  }

  private static void append(Vertex vertex, Vertex other, long high, long low, int twin) {
    int edge = vertex.degree++;
    if (edge == vertex.neighbour.length) {
      int room = edge + Math.max(8, edge / 2);
      vertex.neighbour = Arrays.copyOf(vertex.neighbour, room);
      vertex.cost = Arrays.copyOf(vertex.cost, 2 * room);
      vertex.twin = Arrays.copyOf(vertex.twin, room);
    }
    vertex.neighbour[edge] = other;
    vertex.twin[edge] = twin;
    setCost(vertex, edge, high, low);
  }

  private static void setCost(Vertex vertex, int edge, long high, long low) {
    vertex.cost[2 * edge] = high;
    vertex.cost[2 * edge + 1] = low;
  }

  private static void swap(Vertex vertex, int a, int b) {
    if (a != b) {
      Vertex other = vertex.neighbour[a];
      int twin = vertex.twin[a];
      long high = vertex.cost[2 * a];
      long low = vertex.cost[2 * a + 1];
      setEnd(vertex, a, vertex.neighbour[b], vertex.twin[b]);
      setCost(vertex, a, vertex.cost[2 * b], vertex.cost[2 * b + 1]);
      setEnd(vertex, b, other, twin);
      setCost(vertex, b, high, low);
    }
  }

  private static void setEnd(Vertex vertex, int edge, Vertex other, int twin) {
    vertex.neighbour[edge] = other;
    vertex.twin[edge] = twin;
    other.twin[twin] = edge;
  }
}
