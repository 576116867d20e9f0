package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.Promises;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.io.MatrixFiles;

class PureRoundsTest {
  @Test
  void theMethodsKeepTheirPromisesOnThreeMembersWithoutACore() {
    SparseMatrix circuit =
        MatrixFiles.read(SharedData.root().resolve("docs/examples/circuit.mtx")).sparse();
    SparseMatrix singular = Promises.symmetric(new Random(4), 80);
    MatchOptions sum = MatchOptions.defaults().withObjective(Objective.SUM).withEquilibrate(true);
    try (EmbeddedCluster cluster = EmbeddedCluster.start(3, 1)) {
      RunOptions pure = RunOptions.defaults().withEngine(cluster.grid()).withCoreLimit(0);
      for (SparseMatrix matrix : List.of(circuit, singular)) {
        for (Method method : List.of(Method.EXACT, Method.GRAFT, Method.AUCTION, Method.HEAVY)) {
          MatchOptions options =
              (method.isWeighted() ? sum : MatchOptions.defaults()).withMethod(method);
          Matching result = Matchings.match(matrix, options, pure);
          Promises.assertKept(matrix, options, result, method + " on " + matrix);
          assertThat(result.report().coreEntries()).isZero();
          if (method == Method.HEAVY) {
            assertThat(result.objective())
                .isGreaterThan(0.98 * Promises.optimum(matrix, sum).objective());
          }
        }
      }
    }
  }
}
