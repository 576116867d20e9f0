package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Supersteps that are reduced on all members, or that visit one block of each. */
class ReductionTest {
  private final TestCluster cluster = TestCluster.shared();

  /** Some columns from the first on, and the members that have merged them. */
  record Ranges(Map<Integer, long[]> byFirst, List<String> mergers) implements Serializable {}

  /** Adds up entries times column over all blocks, for so many columns. */
  record Totals(int columns) implements Superstep<RowBlock, Ranges> {
    @Override
    public Ranges visit(RowBlock block, Replica replica) {
      long[] totals = new long[columns];
      Arrays.setAll(totals, j -> (long) j * block.entries());
      return new Ranges(new TreeMap<>(Map.of(0, totals)), new ArrayList<>());
    }

    @Override
    public Ranges merge(Ranges left, Ranges right) {
      right.byFirst.forEach(
          (first, more) ->
              left.byFirst.merge(
                  first,
                  more,
                  (a, b) -> {
                    Arrays.setAll(a, j -> a[j] + b[j]);
                    if (a.length < columns) {
                      left.mergers.add(
                          Thread.currentThread().toString()
                              + System.identityHashCode(Thread.currentThread()));
                    }
                    return a;
                  }));
      left.mergers.addAll(right.mergers);
      return left;
    }

    @Override
    public boolean isReduced() {
      return true;
    }

    @Override
    public List<Ranges> split(Ranges reply, int parts) {
      List<Ranges> cut = new ArrayList<>();
      for (int k = 0; k < parts; k++) {
        int first = columns * k / parts;
        long[] part = Arrays.copyOfRange(reply.byFirst.get(0), first, columns * (k + 1) / parts);
        cut.add(new Ranges(new TreeMap<>(Map.of(first, part)), new ArrayList<>()));
      }
      return cut;
    }
  }

  /** Counts its visits. */
  record Single() implements Superstep<RowBlock, Integer> {
    @Override
    public boolean needsOneVisit() {
      return true;
    }

    @Override
    public Integer visit(RowBlock block, Replica replica) {
      return 1;
    }

    @Override
    public Integer merge(Integer left, Integer right) {
      return left + right;
    }
  }

  private <R extends Serializable> BlockSet.Outcome<R> run(
      SparseMatrix matrix, Superstep<RowBlock, R> step) {
    try (RowBlocks rows = cluster.grid().storeRows(matrix)) {
      return rows.blocks().run(new Programs.Once<>(step), RunOptions.defaults());
    }
  }

  /** With two rows, one member has no block and still merges its columns. */
  @ParameterizedTest
  @ValueSource(ints = {2, 90})
  void eachMemberMergesItsColumnsOfRepliesOfAnySize(int rows) {
    SparseMatrix matrix = Programs.random(rows, 5, 1);
    for (int columns : new int[] {9, 900_000}) {
      BlockSet.Outcome<Ranges> outcome = run(matrix, new Totals(columns));
      long[] totals =
          new TreeMap<>(outcome.value().byFirst)
              .values().stream().flatMapToLong(Arrays::stream).toArray();
      assertThat(totals)
          .isEqualTo(LongStream.range(0, columns).map(j -> j * matrix.entries()).toArray());
      assertThat(new HashSet<>(outcome.value().mergers)).hasSize(3);
      assertThat(outcome.costs().bytesSent()).isGreaterThan(2 * 8L * columns);
    }
    cluster.awaitEmpty();
  }

  @Test
  void aStepForWholeMembersVisitsOneBlockOfEach() {
    assertThat(run(Programs.random(300, 5, 1), new Single()).value()).isEqualTo(3);
  }
}
