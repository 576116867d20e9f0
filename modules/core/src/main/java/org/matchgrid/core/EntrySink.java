package org.matchgrid.core;

/**
 * Receives the entries of a matrix, from one thread and in any order. Indices count from 0, and
 * entries in the same place add up.
 */
public interface EntrySink {
  /**
   * Called once, before any entry.
   *
   * @param expectedEntries how many entries the source claims, or -1; a hint that may be wrong
   */
  default void start(int rows, int columns, long expectedEntries) {}

  /** Receives a real entry. */
  void add(int row, int column, double value);

  /** Receives a complex entry. By default it is passed on as its modulus. */
  default void add(int row, int column, double real, double imaginary) {
    add(row, column, Math.hypot(real, imaginary));
  }
}
