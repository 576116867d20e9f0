package org.matchgrid.core.assign;

/**
 * A row or a column that takes no part, because a function failed on it.
 *
 * @param row whether it is a row
 * @param key its key
 * @param cause one line that says which function failed, and how
 */
public record SetAside(boolean row, Object key, String cause) {
  /** Returns the side, the key and the cause in one line. */
  @Override
  public String toString() {
    return (row ? "the row '" : "the column '") + key + "' cannot be used: " + cause;
  }
}
