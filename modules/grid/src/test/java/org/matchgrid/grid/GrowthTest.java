package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.BlockFormOptions;
import org.matchgrid.core.BlockForms;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Updater;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

/** Stored matrices gain rows and columns. */
class GrowthTest {
  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid();

  @AfterEach
  void nothingIsLeftBehind() {
    grid.matrices().forEach(matrix -> grid.drop(matrix.name()));
    cluster.awaitEmpty();
  }

  private static SparseMatrix changes(Random random, int rows, int columns, int count) {
    SparseMatrix.Builder changes = SparseMatrix.builder(rows, columns);
    for (int k = 0; k < count; k++) {
      int row =
          random.nextBoolean() ? random.nextInt(rows) : rows - 1 - random.nextInt(1 + rows / 4);
      changes.add(row, random.nextInt(columns), 1 + random.nextInt(999));
    }
    return changes.build();
  }

  @Test
  void anySequenceOfLargerUpdatesLeavesTheRightEntriesAndTheOptimum() {
    Random random = new Random(1);
    Map<List<Integer>, Double> table = new HashMap<>();
    GridMatrix stored = grid.load("a", SparseMatrix.builder(0, 0).build());
    int rows = 1;
    int columns = 1;
    for (int step = 0; step < 14; step++) {
      rows += List.of(0, 1, 90).get(random.nextInt(3));
      columns += List.of(0, 1, 90).get(random.nextInt(3));
      SparseMatrix changes = changes(random, rows, columns, List.of(0, 2, 600).get(step % 3));
      table.putAll(Programs.entries(changes));
      stored = grid.update("a", changes, UpdateMode.SET);

      assertThat(List.of(stored.rows(), stored.columns())).containsExactly(rows, columns);
      assertThat(Programs.entries(stored)).isEqualTo(table);
      Matching found = grid.match(stored);
      assertThat(
              Verifier.verify(SparseMatrix.from(stored), MatchOptions.defaults(), found).proved())
          .isTrue();
      assertThat(found.notes().stream().anyMatch(note -> note.startsWith("Started from")))
          .isEqualTo(step > 0);
    }
    assertThat(new Catalog(grid.cluster()).get("a").parts()).hasSizeBetween(3, 30);
  }

  @Test
  void aNewColumnRewritesOnlyTheBlockThatGetsAnEntry() {
    grid.load("a", Programs.random(300, 5, 1));
    List<Slot> before = new Catalog(grid.cluster()).get("a").slots();
    GridMatrix wider =
        grid.update("a", SparseMatrix.builder(300, 301).add(7, 300, 1e9).build(), UpdateMode.SET);
    assertThat(new Catalog(grid.cluster()).get("a").slots())
        .containsAll(before.subList(1, before.size()));
    assertThat(grid.match(wider).columnOfRow()[7]).isEqualTo(300);
    RunOptions onGrid = RunOptions.defaults().withEngine(grid);
    assertThat(
            BlockForms.decompose(wider, BlockFormOptions.defaults(), onGrid)
                .underdeterminedColumns())
        .contains(300);
  }

  @Test
  void anUpdateThatAnotherOvertakesAppliesToTheGrownMatrix() {
    SparseMatrix first = Programs.random(100, 5, 1);
    SparseMatrix quick = changes(new Random(2), 250, 110, 900);
    SparseMatrix slow = changes(new Random(3), 400, 105, 900);
    grid.load("a", first);
    GridMatrix last =
        grid.update(
            "a",
            sink -> {
              grid.update("a", quick, UpdateMode.SET);
              slow.sendTo(sink);
            },
            UpdateMode.SET);
    Map<List<Integer>, Double> table = Programs.entries(first);
    table.putAll(Programs.entries(quick));
    table.putAll(Programs.entries(slow));
    assertThat(List.of(last.rows(), last.columns())).containsExactly(400, 110);
    assertThat(Programs.entries(last)).isEqualTo(table);
  }

  @Test
  void rowsThatComeWithoutNamesGoByNumberAndStaleNamesAreRefused() {
    Labels names = new Labels(List.of("ann"), List.of());
    grid.load("a", Programs.random(1, 0, 1), () -> names);
    Manifest seen = new Catalog(grid.cluster()).get("a");
    GridMatrix grown = grid.update("a", Programs.random(2, 0, 1), UpdateMode.SET);
    try (HeldMatrix held = grid.hold(grown)) {
      assertThat(held.labels()).isEqualTo(new Labels(List.of("ann", "2"), List.of()));
    }
    Updater.Naming late = new Updater.Naming(new Labels(List.of("ann", "bob"), List.of()), seen);
    assertThatThrownBy(
            () ->
                grid.update("a", Programs.random(2, 0, 1), UpdateMode.SET, () -> Optional.of(late)))
        .hasMessageContaining("run it again");
  }
}
