package org.matchgrid.grid.internal;

import java.io.Serializable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.job.Run;

/** Blocks in the cluster, and how to let go of them. Thread-safe. */
record GridBlocks<B extends Block>(
    HazelcastGrid grid, Blocks blocks, double loadSeconds, Runnable release)
    implements BlockSet<B> {

  @Override
  public <T extends Serializable> Outcome<T> run(Program<B, T> program, RunOptions options) {
    Outcome<T> outcome = Run.toEnd(grid.cluster(), grid.tuning(), blocks, program, options);
    RunCosts load = new RunCosts(false, 0, loadSeconds, 0, 0, 0);
    return new Outcome<>(outcome.value(), outcome.costs().plus(load));
  }

  @Override
  public void close() {
    release.run();
  }
}
