package org.matchgrid.core;

import java.util.Random;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.Samples;
import org.matchgrid.core.testing.Samples.Values;
import org.matchgrid.core.testing.SimulatedGrid;

class MatchingsTest {
  @ParameterizedTest
  @MethodSource("org.matchgrid.core.MatchingContract#everyMethod")
  void survivesAFaultAtAnyStageOfPureRounds(MatchOptions options) {
    SparseMatrix matrix = Samples.medium(new Random(11), 100, Values.DECADES);
    RunOptions pure = RunOptions.defaults().withCoreLimit(0);
    long steps =
        Matchings.match(matrix, options, pure.withEngine(new SimulatedGrid(2, 3, -1)))
            .report()
            .supersteps();
    for (int fault = 0; fault < steps; fault += (int) (1 + steps / 6)) {
      Matching result =
          Matchings.match(matrix, options, pure.withEngine(new SimulatedGrid(2, 3, fault)));
      Promises.assertKept(matrix, options, result, "fault at " + fault);
    }
  }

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
  class WithNothingGathered extends MatchingContract {
    @Override
    protected RunOptions run() {
      return RunOptions.defaults().withEngine(new SimulatedGrid()).withCoreLimit(0);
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
