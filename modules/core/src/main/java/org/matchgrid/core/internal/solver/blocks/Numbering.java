package org.matchgrid.core.internal.solver.blocks;

/** The block of each row and column, filled in part by part. */
final class Numbering {
  final int[] ofRow;
  final int[] ofColumn;

  /** The number of blocks so far. */
  int count;

  Numbering(int rows, int columns) {
    ofRow = new int[rows];
    ofColumn = new int[columns];
  }
}
