package org.matchgrid.partition.internal.bisect;

/**
 * Two sides of a hypergraph.
 *
 * @param side 0 or 1 for each vertex
 * @param overload the weight by which the sides exceed their limits
 * @param cut the weight of the nets with pins on both sides
 */
public record Bisection(int[] side, long overload, long cut) {
  /** Returns whether this one is nearer to balance, or as near with a smaller cut. */
  boolean beats(Bisection other) {
    return overload != other.overload ? overload < other.overload : cut < other.cut;
  }
}
