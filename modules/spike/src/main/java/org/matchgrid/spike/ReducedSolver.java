package org.matchgrid.spike;

/** How the reduced system, which joins the diagonal blocks at their spike tips, is solved. */
public enum ReducedSolver {
  /** By its LU factors. */
  DIRECT,
  /** By an inner BiCGSTAB, preconditioned with the factors of each coupling by itself. */
  BICGSTAB
}
