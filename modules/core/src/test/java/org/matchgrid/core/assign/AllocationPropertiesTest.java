package org.matchgrid.core.assign;

import org.junit.jupiter.api.Test;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.testing.CapacityProblem;
import org.matchgrid.core.testing.SimulatedGrid;

class AllocationPropertiesTest {
  @Test
  void agreesWithAnExactMinimumCostFlow() {
    for (int seed = 0; seed < 1500; seed++) {
      new CapacityProblem(seed, true).assertSolved(RunOptions.defaults());
    }
  }

  @Test
  void agreesOnAGrid() {
    RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid());
    for (int seed = 2000; seed < 2200; seed++) {
      new CapacityProblem(seed, false).assertSolved(run);
    }
  }
}
