package org.matchgrid.align;

/** A connected piece that two aligned networks share. Do not implement it. */
public interface CommonSubgraph {
  /** Returns its two or more nodes in the first network, in ascending order. */
  int[] nodes();

  /** Returns the number of conserved edges among them. */
  int edges();
}
