package org.matchgrid.io;

/** What a listed entry implies for its mirror image across the diagonal. */
public enum Symmetry {
  /** Nothing. */
  GENERAL,
  /** The same value. */
  SYMMETRIC,
  /** The negated value. */
  SKEW_SYMMETRIC,
  /** The complex conjugate. */
  HERMITIAN
}
