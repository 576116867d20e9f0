package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.testing.CapacityProblem;

/** Capacities on three real members. */
class CapacitiesTest {
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void agreesWithAnExactMinimumCostFlow(boolean gathering) {
    RunOptions run = new GridContractTest().run();
    long supersteps = 0;
    for (int seed = 1; seed <= 8; seed++) {
      Allocation result =
          new CapacityProblem(seed, false).assertSolved(gathering ? run : run.withCoreLimit(0));
      assertThat(gathering || result.report().coreEntries() == 0).isTrue();
      supersteps += result.report().supersteps();
    }
    assertThat(supersteps).isPositive();
  }
}
