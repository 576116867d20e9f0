package org.matchgrid.core.assign;

/**
 * Computes costs on demand. Several threads call it at once and ask for a pair several times, so it
 * must be thread-safe and always give the same answer.
 */
@FunctionalInterface
public interface CostFunction {
  /** Returns the cost of a pair, or an infinity to forbid it. */
  double cost(int row, int column);
}
