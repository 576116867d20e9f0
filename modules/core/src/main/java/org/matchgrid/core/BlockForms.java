package org.matchgrid.core;

import org.matchgrid.core.internal.solver.blocks.DulmageMendelsohn;

/**
 * Block triangular forms, structural ranks, and the over- and underdetermined parts of a matrix.
 */
public final class BlockForms {
  private BlockForms() {}

  /** Decomposes a matrix of any shape by its nonzero entries. */
  public static BlockForm decompose(EntrySource matrix) {
    return decompose(matrix, BlockFormOptions.defaults());
  }

  /** Decomposes a matrix of any shape. */
  public static BlockForm decompose(EntrySource matrix, BlockFormOptions options) {
    return decompose(matrix, options, RunOptions.defaults());
  }

  /**
   * Decomposes a matrix of any shape. On a grid the entries stay in their blocks, and the blocks
   * may come in another of the valid orders.
   */
  public static BlockForm decompose(EntrySource matrix, BlockFormOptions options, RunOptions run) {
    return DulmageMendelsohn.decompose(matrix, options.keepZeros(), run);
  }
}
