package org.matchgrid.grid;

import org.matchgrid.core.MatchingContract;
import org.matchgrid.core.RunOptions;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.testing.TestCluster;

/** The contract of every engine, on three real members. */
class GridContractTest extends MatchingContract {
  @Override
  protected RunOptions run() {
    return RunOptions.defaults()
        .withEngine(TestCluster.shared().grid(new Tuning(0, 32 << 10, 120_000, 0).forOneProcess()));
  }

  @Override
  protected int seeds() {
    return 10;
  }
}
