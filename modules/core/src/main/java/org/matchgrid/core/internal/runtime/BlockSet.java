package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.sparse.Block;

/**
 * One or more blocks in an engine's keeping, on which any number of programs can run.
 *
 * @param <B> the blocks
 */
public interface BlockSet<B extends Block> extends AutoCloseable {
  /** A program's result and what it cost; the load time is that of storing the blocks. */
  record Outcome<T>(T value, RunCosts costs) {}

  /** Runs a program and waits for it. The options' engine is not looked at. */
  <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options);

  /** Frees the blocks, unless they are those of a named matrix. */
  @Override
  void close();
}
