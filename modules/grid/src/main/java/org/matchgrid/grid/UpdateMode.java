package org.matchgrid.grid;

/** What the entries given to {@link MatchGrid#update} do to a stored matrix. */
public enum UpdateMode {
  /** Each replaces the entry in its place, or becomes a new one. A zero removes the entry. */
  SET,
  /** Like {@link #SET}, but a zero is stored, as a matrix of costs needs. */
  SET_KEEPING_ZEROS,
  /** Each is added to the entry in its place. An entry that comes to zero is removed. */
  ADD
}
