package org.matchgrid.core.internal.runtime;

import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * A sparse matrix in an engine's keeping. Each row is in exactly one block, stored zeros included.
 */
public record RowBlocks(int rows, int columns, long entries, BlockSet<RowBlock> blocks)
    implements AutoCloseable {
  @Override
  public void close() {
    blocks.close();
  }
}
