package org.matchgrid.core.internal.runtime;

import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.Block;

/**
 * An engine in this process that solvers take for a grid of several members. They then run the code
 * of a grid, which the JVM so compiles before any member has started.
 */
public enum Understudy implements BlockEngine {
  INSTANCE;

  @Override
  public int members() {
    return 2;
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    return LocalEngine.store(blocks, members());
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    return LocalEngine.storeRows(matrix, this);
  }
}
