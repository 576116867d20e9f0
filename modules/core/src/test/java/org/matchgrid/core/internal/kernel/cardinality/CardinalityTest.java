package org.matchgrid.core.internal.kernel.cardinality;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.matchgrid.core.Method;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.GraftSwitches;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.solver.cardinality.Cardinality;
import org.matchgrid.core.internal.sparse.RowBlock;

class CardinalityTest {
  static Stream<Method> methods() {
    return Stream.of(Method.values()).filter(method -> !method.isWeighted());
  }

  private static Control threads(int count) {
    return new Control(RunOptions.defaults().withThreads(count));
  }

  private static void assertCanonical(RowBlock matrix, MatchResult result) {
    Cover cover = requireNonNull(result.proof()).cover();
    Patterns.assertProved(matrix, result.pairs(), cover);
    assertThat(cover.row()).isEqualTo(Patterns.canonicalCover(matrix, result.pairs()).row());
    assertThat(result.objective()).isEqualTo(result.matched());
  }

  @ParameterizedTest
  @MethodSource("methods")
  void provesAnyShapeFromAnyStart(Method method) {
    Random random = new Random(1);
    for (int trial = 0; trial < 600; trial++) {
      RowBlock matrix = Patterns.random(random, trial % 100 == 0 ? 60_000 : 40);
      int[] start = random.nextBoolean() ? null : Patterns.someOf(matrix, random).columnOfRow();
      assertCanonical(matrix, Cardinality.solve(matrix, method, start, threads(1 + trial % 3 * 2)));
    }
  }

  @Test
  void graftsCorrectlyOnManyThreadsWithEitherIdeaOff() {
    Random random = new Random(2);
    for (int trial = 0; trial < 12; trial++) {
      RowBlock matrix = Patterns.random(random, 20_000, 20_000, 50_000 + 10_000 * trial);
      GraftSwitches switches = new GraftSwitches(trial % 2 == 0, trial % 4 < 2);
      int[] start = Patterns.someOf(matrix, random).columnOfRow();
      assertCanonical(matrix, Cardinality.solve(matrix, Method.GRAFT, start, switches, threads(6)));
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void followsOnePathThroughEveryRow(Method method) {
    int size = 60_000;
    RowBlock chain = Patterns.chain(size);
    int[] shifted = new int[size];
    for (int i = 0; i < size; i++) {
      shifted[i] = i + 1 < size ? i + 1 : -1;
    }
    assertThat(Cardinality.solve(chain, method, shifted, threads(2)).matched()).isEqualTo(size);
    assertThat(Cardinality.solve(chain, method, null, threads(2)).matched()).isEqualTo(size);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void leavesADeadEndToWhichCountlessPathsLead(Method method) {
    int columns = 2 * 70;
    SparseMatrix.Builder ladder = SparseMatrix.builder(columns + 1, columns + 1);
    int[] start = Pairs.free(columns + 1);
    ladder.add(columns, 0, 1).add(columns, 1, 1);
    for (int i = 0; i < columns; i++) {
      start[i] = i;
      ladder.add(i, i, 1);
      int nextRung = i / 2 * 2 + 2;
      if (nextRung < columns) {
        ladder.add(i, nextRung, 1).add(i, nextRung + 1, 1);
      }
    }
    RowBlock matrix = RowBlock.of(ladder.build());
    MatchResult result = Cardinality.solve(matrix, method, start, threads(1));
    assertThat(result.matched()).isEqualTo(columns);
    assertCanonical(matrix, result);
  }

  @ParameterizedTest
  @MethodSource("methods")
  void returnsValidPairsAndATrueBoundAtAnyTimeLimit(Method method) {
    RowBlock matrix = Patterns.random(new Random(3), 30_000, 30_000, 90_000);
    int rank = Cardinality.solve(matrix, method, null, threads(2)).matched();
    for (long micros = 0; micros < 20_000; micros = 2 * micros + 200) {
      RunOptions options = RunOptions.defaults().withTimeLimit(Duration.ofNanos(1000 * micros));
      MatchResult result = Cardinality.solve(matrix, method, null, new Control(options));
      Patterns.assertValid(matrix, result.pairs());
      assertThat(result.bound()).isGreaterThanOrEqualTo(rank);
      if (result.optimal()) {
        assertThat(micros).isPositive();
        assertCanonical(matrix, result);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void stopsWhenItsThreadIsInterrupted(Method method) {
    RowBlock matrix = Patterns.random(new Random(4), 500, 500, 1500);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Cardinality.solve(matrix, method, null, threads(2)))
          .isInstanceOf(CancellationException.class);
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void onlyGraftingLetsThreadsChangeThePairs() {
    RowBlock matrix = Patterns.random(new Random(5), 50_000, 50_000, 300_000);
    for (Method method : methods().filter(other -> other != Method.GRAFT).toList()) {
      assertThat(Cardinality.solve(matrix, method, null, threads(4)).columnOfRow())
          .isEqualTo(Cardinality.solve(matrix, method, null, threads(1)).columnOfRow());
    }
  }

  @Test
  void graftingOnTwoThreadsGivesTheSamePairsEachTime() {
    RowBlock matrix = Patterns.random(new Random(6), 50_000, 50_000, 200_000);
    assertThat(Cardinality.solve(matrix, Method.GRAFT, null, threads(2)).columnOfRow())
        .isEqualTo(Cardinality.solve(matrix, Method.GRAFT, null, threads(2)).columnOfRow());
  }

  @Test
  void karpSipserAloneMatchesAChainInFull() {
    RowBlock chain = Patterns.chain(5000);
    Pairs pairs = Pairs.none(5000, 5000);
    Graph graph = requireNonNull(Graph.of(Pattern.of(chain), threads(1)));
    KarpSipser.fill(graph, pairs, true, threads(1));
    Patterns.assertValid(chain, pairs);
    assertThat(pairs.size()).isEqualTo(5000);
  }
}
