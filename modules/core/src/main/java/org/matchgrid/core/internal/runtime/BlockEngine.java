package org.matchgrid.core.internal.runtime;

import java.util.List;
import org.matchgrid.core.Engine;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.sparse.Block;

/** What every {@link Engine} really is: a keeper of blocks. Thread-safe. */
public interface BlockEngine extends Engine {
  /** Returns the engine that the options name. */
  static BlockEngine of(RunOptions options) {
    return (BlockEngine) options.engine();
  }

  /** Returns whether the blocks stay in this process, where a kernel can use a whole matrix. */
  default boolean isLocal() {
    return false;
  }

  /** Returns the number of members that share the blocks. */
  int members();

  /** Spreads one or more blocks evenly over the members. */
  <B extends Block> BlockSet<B> store(List<B> blocks);

  /** Streams a matrix into row blocks, or finds them if it is in this engine already. */
  RowBlocks storeRows(EntrySource matrix);
}
