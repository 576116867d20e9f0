package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.hazelcast.cluster.Member;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.GridStatus;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest.Part;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Sweeper;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.Programs.Ticks;
import org.matchgrid.grid.testing.TestCluster;

class StorageTest {
  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid();

  @AfterEach
  void droppingFreesEverything() {
    grid.drop("a");
    assertThat(grid.matrices()).isEmpty();
    assertThat(cluster.slots()).isEmpty();
  }

  private static List<String> entries(EntrySource matrix) {
    RowBlock all = RowBlock.of(matrix);
    List<String> entries = new ArrayList<>(List.of(all.rows() + " by " + all.columns()));
    SparseMatrix.from(matrix).sendTo((i, j, value) -> entries.add(i + " " + j + " " + value));
    return entries;
  }

  /** Entries in no order, with repeats, crowded into the first rows. */
  private static EntrySource skewed(int size, int count, long claimed, boolean complex) {
    return sink -> {
      Random random = new Random(count);
      sink.start(size, size / 2, claimed);
      for (int k = 0; k < count; k++) {
        int row = (int) (size * Math.pow(random.nextDouble(), 2));
        if (complex) {
          sink.add(row, random.nextInt(size / 2), random.nextGaussian(), random.nextGaussian());
        } else {
          sink.add(row, random.nextInt(size / 2), random.nextInt(5) - 2);
        }
      }
    };
  }

  @ParameterizedTest
  @ValueSource(longs = {-1, 0, 4000, Long.MAX_VALUE})
  void aStreamIsStoredAsInProcessAndInEqualSharesWhateverItClaims(long claimed) {
    EntrySource source = skewed(300, 4000, claimed, false);
    GridMatrix stored = grid.load("a", source);
    assertThat(entries(stored)).isEqualTo(entries(source));
    Map<Member, Long> held = new HashMap<>();
    for (Part part : new Catalog(grid.cluster()).get("a").parts()) {
      Member owner = cluster.member(0).getPartitionService().getPartition(part.slot()).getOwner();
      held.merge(owner, part.bytes(), Long::sum);
    }
    assertThat(held.values()).hasSize(3).allMatch(bytes -> bytes < 0.4 * stored.bytes());
  }

  /** Returns the owner of each run of consecutive blocks. */
  private List<Member> runs() {
    List<Member> runs = new ArrayList<>();
    for (Slot slot : new Catalog(grid.cluster()).get("a").slots()) {
      Member owner = cluster.member(0).getPartitionService().getPartition(slot).getOwner();
      if (runs.isEmpty() || !runs.get(runs.size() - 1).equals(owner)) {
        runs.add(owner);
      }
    }
    return runs;
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 7, 300, 200_000})
  void eachMemberHoldsOneRunOfConsecutiveRows(int rows) {
    EntrySource source = skewed(rows, 4 * rows, -1, false);
    for (EntrySource form : List.of(source, SparseMatrix.from(source))) {
      GridMatrix stored = cluster.grid(Tuning.defaults().forOneProcess()).load("a", form);
      assertThat(runs()).hasSize(3).doesNotHaveDuplicates();
      assertThat(RowBlock.of(stored))
          .usingRecursiveComparison()
          .withEqualsForType(Arrays::equals, int[].class)
          .withEqualsForType(Arrays::equals, double[].class)
          .isEqualTo(exact(RowBlock.of(source)));
    }
  }

  private static RowBlock exact(RowBlock block) {
    return block.slice(0, block.rows());
  }

  @Test
  void entriesCrowdedIntoAFewOfManyRowsAreStillShared() {
    EntrySource crowded =
        sink -> {
          sink.start(1 << 20, 9000, -1);
          for (int k = 0; k < 900_000; k++) {
            sink.add(k / 9000 % 20, k % 9000, 1);
          }
        };
    GridMatrix stored = cluster.grid(Tuning.defaults().forOneProcess()).load("a", crowded);
    assertThat(stored.entries()).isEqualTo(20 * 9000);
    assertThat(SparseMatrix.from(stored).get(19, 8999)).isEqualTo(5);
    assertThat(runs()).hasSize(3);
  }

  @Test
  void manyNamesAreKeptThroughASweep() {
    List<String> names = IntStream.range(0, 60_000).mapToObj(k -> "name " + k).toList();
    grid.load("a", Programs.random(names.size(), 0, 1), () -> new Labels(names, names));
    Sweeper.sweep(grid.cluster());
    try (HeldMatrix held = grid.hold(grid.matrix("a"))) {
      assertThat(held.labels().columns()).isEqualTo(names);
    }
    assertThat(GridStatus.of(grid.cluster()).workingValues()).isZero();
  }

  @Test
  void complexRepeatsAddUpBeforeTheModulusIsTaken() {
    EntrySource source = skewed(20, 600, 600, true);
    GridMatrix stored = grid.load("a", source);
    assertThat(stored.isComplex()).isTrue();
    assertThat(entries(stored)).isEqualTo(entries(source));
  }

  @Test
  void emptyAndOneRowMatricesAreStored() {
    for (int[] size : new int[][] {{0, 0}, {0, 4}, {5, 0}, {1, 900}}) {
      EntrySource source =
          sink -> {
            sink.start(size[0], size[1], -1);
            for (int column = 0; column < size[0] * size[1]; column++) {
              sink.add(0, column, 1);
            }
          };
      assertThat(entries(grid.load("a", source))).isEqualTo(entries(source));
      assertThat(entries(grid.load("a", SparseMatrix.from(source)))).isEqualTo(entries(source));
    }
    assertThat(grid.matrix("a").version()).isEqualTo(8);
  }

  @Test
  void aHalfLoadedMatrixIsNeverVisibleAndAFailedReloadLeavesTheOldOne() {
    SparseMatrix old = Programs.random(50, 3, 1);
    grid.load("a", old);
    EntrySource cutOff =
        sink -> {
          skewed(10, 100_000, -1, false).sendTo(sink);
          assertThat(entries(grid.matrix("a"))).isEqualTo(entries(old));
          throw new InputException("cut off");
        };
    assertThatThrownBy(() -> grid.load("a", cutOff)).hasMessage("cut off");
    assertThatThrownBy(() -> grid.load("b", cutOff)).hasMessage("cut off");
    assertThat(grid.matrices()).extracting(GridMatrix::name).containsExactly("a");
    assertThat(entries(grid.matrix("a"))).isEqualTo(entries(old));
    assertThat(cluster.slots()).allMatch(slot -> slot.item().startsWith("block"));
  }

  @Test
  void badEntriesAreNamedByTheirPlaceInTheWholeMatrix() {
    for (double value : new double[] {Double.NaN, Double.MAX_VALUE}) {
      EntrySource source =
          sink -> {
            Programs.random(300, 4, 1).sendTo(sink);
            sink.add(299, 7, value);
            sink.add(299, 7, value);
          };
      assertThatThrownBy(() -> grid.load("a", source))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("row 299, column 7");
    }
  }

  @Test
  void aMatrixWhoseVectorsCannotFitIsRefused() {
    EntrySource vast =
        sink -> {
          sink.start(2_000_000_000, 2_000_000_000, 1);
          sink.add(0, 0, 1);
        };
    assertThatThrownBy(() -> grid.load("a", vast))
        .isInstanceOf(ClusterException.class)
        .hasMessageContaining("no room");
  }

  @Test
  void aSolveKeepsItsVersionThroughAReloadAndADrop() {
    SparseMatrix first = Programs.random(80, 3, 1);
    try (RowBlocks rows = grid.storeRows(grid.load("a", first))) {
      grid.load("a", Programs.random(10, 1, 2));
      assertThat(grid.drop("a")).isTrue();
      assertThat(rows.blocks().run(new Ticks(1), RunOptions.defaults()).value())
          .isEqualTo(first.entries());
    }
    assertThat(grid.drop("a")).isFalse();
  }

  @Test
  void unknownAndUnusableNamesAreExplained() {
    grid.load("a", Programs.random(3, 1, 1));
    assertThatThrownBy(() -> grid.matrix("b"))
        .isInstanceOf(InputException.class)
        .hasMessage("the cluster has no matrix named 'b'; it has a");
    assertThatThrownBy(() -> grid.load("a b", Programs.random(3, 1, 1)))
        .isInstanceOf(InputException.class);
    assertThatThrownBy(() -> grid.update("a", Programs.random(2, 1, 1), UpdateMode.SET))
        .hasMessage("the changes are 2 by 2, but 'a' is 3 by 3, and can only grow");
  }

  @ParameterizedTest
  @EnumSource(UpdateMode.class)
  void anUpdateAgreesWithChangingATable(UpdateMode mode) {
    SparseMatrix before = SparseMatrix.from(skewed(60, 900, -1, false));
    SparseMatrix changes = SparseMatrix.from(skewed(60, 300, -1, false));
    Map<List<Integer>, Double> table = new HashMap<>();
    before.sendTo((i, j, value) -> table.put(List.of(i, j), value));
    changes.sendTo(
        (i, j, value) -> {
          double fresh = value + (mode == UpdateMode.ADD ? before.get(i, j) : 0);
          table.put(List.of(i, j), fresh);
          if (fresh == 0 && mode != UpdateMode.SET_KEEPING_ZEROS) {
            table.remove(List.of(i, j));
          }
        });
    SparseMatrix.Builder expected = SparseMatrix.builder(60, 30);
    table.forEach((place, value) -> expected.add(place.get(0), place.get(1), value));
    grid.load("a", before);
    GridMatrix after = grid.update("a", changes, mode);
    assertThat(after.version()).isEqualTo(2);
    assertThat(after.entries()).isEqualTo(table.size());
    assertThat(entries(after)).isEqualTo(entries(expected.build()));
  }

  @Test
  void concurrentUpdatesAllTakeEffect() {
    grid.load("a", SparseMatrix.of(new double[][] {{1, 0}, {0, 1}}));
    SparseMatrix one = SparseMatrix.of(new double[][] {{1, 0}, {0, 0}});
    List.of(1, 2, 3, 4).parallelStream().forEach(k -> grid.update("a", one, UpdateMode.ADD));
    assertThat(grid.matrix("a").version()).isEqualTo(5);
    assertThat(SparseMatrix.from(grid.matrix("a")).get(0, 0)).isEqualTo(5);
  }
}
