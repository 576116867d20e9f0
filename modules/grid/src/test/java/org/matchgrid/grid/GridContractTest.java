package org.matchgrid.grid;

import org.matchgrid.core.MatchingContract;
import org.matchgrid.core.RunOptions;
import org.matchgrid.grid.testing.TestCluster;

/** The contract of every engine, on three real members. */
class GridContractTest extends MatchingContract {
  @Override
  protected RunOptions run() {
    return RunOptions.defaults().withEngine(TestCluster.shared().grid());
  }

  @Override
  protected int seeds() {
    return 20;
  }
}
