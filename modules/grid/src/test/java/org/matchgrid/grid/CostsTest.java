package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.hazelcast.core.HazelcastInstance;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.store.StoredResult;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Costs that stay in the cluster, and assignments as jobs. */
class CostsTest {
  private static final SparseMatrix MATRIX = Programs.random(150, 5, 1);
  private static final Costs COSTS = Costs.of(MATRIX);
  private static final AssignOptions LEAST = AssignOptions.defaults();
  private static final RunOptions RUN = RunOptions.defaults();

  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid();

  @AfterEach
  void nothingIsLeftBehind() {
    grid.matrices().forEach(matrix -> grid.drop(matrix.name()));
    cluster.awaitEmpty();
  }

  private static void assertOptimal(Matching found, Costs costs, AssignOptions options) {
    assertThat(Verifier.verify(costs, options, found).proved()).isTrue();
    assertThat(found.objective())
        .isCloseTo(Assignments.assign(costs, options).objective(), within(1e-9));
  }

  @Test
  void storedCostsAreAssignedWhereTheyAreAndCanStillBeReadAndRanked() {
    Costs stored = grid.load("c", COSTS).costs();
    for (AssignOptions options :
        List.of(LEAST, LEAST.withMaximize(true), LEAST.withMaxCost(0.25))) {
      assertOptimal(Assignments.assign(stored, options, RUN.withEngine(grid)), COSTS, options);
      assertOptimal(Assignments.assign(stored, options), COSTS, options);
    }
    assertThat(Assignments.assign(stored, LEAST, RUN.withEngine(grid)).report().loadSeconds())
        .isZero();
    for (int row = 149; row >= 0; row -= 37) {
      for (int column = 0; column < 150; column++) {
        assertThat(stored.get(row, column)).isEqualTo(COSTS.get(row, column));
      }
    }
    assertThat(
            Assignments.best(stored, 3, LEAST, RUN.withEngine(grid))
                .assignments()
                .get(2)
                .objective())
        .isEqualTo(Assignments.best(COSTS, 3).assignments().get(2).objective());
  }

  @Test
  void limitsAndCapacitiesApplyToStoredCosts() {
    Costs stored = grid.load("c", COSTS).costs();
    AssignOptions limited =
        LEAST.withForbidAbove(700).withForbidden(new int[] {3, 140}, new int[] {3, 140});
    HazelcastInstance client = cluster.client();
    HazelcastGrid remote = new HazelcastGrid(client, TestCluster.SMALL_BLOCKS);
    Costs far = remote.matrix("c").costs();
    Matching found = Assignments.assign(far, limited, RUN.withEngine(remote));
    client.shutdown();
    assertOptimal(found, COSTS, limited);
    assertThat(found.entries()).isLessThan(MATRIX.entries());
    assertOptimal(Assignments.assign(stored, limited), COSTS, limited);
    assertOptimal(
        grid.submit("limited", stored, limited.withWarmStart(found), RUN).await(), COSTS, limited);
    assertThat(grid.job("limited").awaitResult().assignOptions().orElseThrow().forbiddenRows())
        .containsExactly(3, 140);
    grid.job("limited").forget();

    AssignOptions seats = limited.withColumnCapacity(2);
    Allocation shared = Assignments.allocate(stored, seats, RUN.withEngine(grid));
    assertThat(Verifier.verify(COSTS, seats, shared).proved()).isTrue();
    assertThatThrownBy(() -> grid.submit("seats", stored, seats, RUN))
        .isInstanceOf(InputException.class);
  }

  @Test
  void aMatchOfWhatWasLoadedAsCostsNamesTheRightCallOnce() {
    grid.load("c", COSTS);
    GridMatrix costs = grid.update("c", SparseMatrix.builder(150, 150).build(), UpdateMode.SET);
    List<Matching> matches =
        List.of(
            grid.match(costs),
            Matchings.match(costs),
            grid.submit("stored", costs).await(),
            grid.submit("given", COSTS).await());
    assertThat(matches)
        .allSatisfy(
            found -> assertThat(found.notes()).containsOnlyOnce(MatchResult.COSTS_MAXIMISED));
    assertThat(grid.match(grid.load("c", MATRIX)).notes())
        .doesNotContain(MatchResult.COSTS_MAXIMISED);
    grid.job("stored").forget();
    grid.job("given").forget();
  }

  @Test
  void costsOfEveryKindRunAsJobs() {
    Random random = new Random(1);
    DenseMatrix tall = DenseMatrix.ofRowMajor(40, 3, random.doubles(120, -1, 1).toArray());
    DenseMatrix other = DenseMatrix.ofRowMajor(25, 3, random.doubles(75, -1, 1).toArray());
    List<Costs> kinds =
        List.of(
            COSTS,
            grid.load("c", COSTS).costs(),
            Costs.of(tall),
            Costs.between(tall, other, Metric.COSINE),
            Costs.computed(9, 12, (i, j) -> (i * j) % 5));
    for (Costs costs : kinds) {
      for (AssignOptions options : List.of(LEAST.withMaximize(true), LEAST.withMaxCost(0.6))) {
        Matching found = grid.submit("costs", costs, options, RUN).await();
        assertOptimal(found, costs, options);
        StoredResult result = grid.job("costs").awaitResult();
        assertThat(result.assignOptions().orElseThrow().maxCost()).isEqualTo(options.maxCost());
        assertThat(Arrays.stream(result.assigned().pairCosts()).sum())
            .isCloseTo(found.objective(), within(1e-9));
      }
    }
    grid.job("costs").forget();
  }
}
