package org.matchgrid.core;

import org.junit.jupiter.api.Nested;
import org.matchgrid.core.testing.SimulatedGrid;

class MatchingsTest {
  @Nested
  class InProcess extends MatchingContract {
    @Override
    protected RunOptions run() {
      return RunOptions.defaults().withThreads(3);
    }
  }

  @Nested
  class InBlocks extends MatchingContract {
    @Override
    protected RunOptions run() {
      return RunOptions.defaults().withEngine(new SimulatedGrid());
    }
  }

  @Nested
  class InBlocksWithAFault extends MatchingContract {
    @Override
    protected RunOptions run() {
      return RunOptions.defaults().withEngine(new SimulatedGrid(2, 3, 11));
    }

    @Override
    protected int seeds() {
      return 60;
    }
  }
}
