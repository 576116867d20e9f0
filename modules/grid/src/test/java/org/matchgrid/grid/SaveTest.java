package org.matchgrid.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.HeldMatrix;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;
import org.matchgrid.grid.testing.Programs;
import org.matchgrid.grid.testing.TestCluster;

class SaveTest {
  private static final SparseMatrix MATRIX = Programs.random(200, 5, 1);
  private static final List<String> ALL = List.of();

  @TempDir Path folder;
  private final TestCluster cluster = TestCluster.shared();
  private final HazelcastGrid grid = cluster.grid();

  @AfterEach
  void nothingIsLeftBehind() {
    grid.matrices().forEach(matrix -> grid.drop(matrix.name()));
    cluster.awaitEmpty();
  }

  private static List<Object> traits(GridMatrix m) {
    return List.of(
        m.name(),
        m.version(),
        m.rows(),
        m.columns(),
        m.isComplex(),
        m.isCosts(),
        m.backups(),
        Programs.entries(m));
  }

  @Test
  void matricesComeBackAsTheyWereInAClusterOfAnotherSize() {
    Labels names = new Labels(List.of("Zo\u00eb", "x".repeat(70_000)), List.of());
    grid.load("named", SparseMatrix.builder(2, 1).add(1, 0, 3, 4).build(), () -> names);
    grid.withBackups(2).load("costs", Costs.of(new double[][] {{0, -1}, {2, 0}}));
    grid.load("empty", SparseMatrix.builder(0, 0).build());
    cluster.grid(Tuning.defaults()).load("large", Programs.random(3000, 40, 1));
    grid.update("large", SparseMatrix.builder(3001, 3002).build(), UpdateMode.SET);
    Path file = folder.resolve("all.grid");
    List<List<Object>> saved = grid.save(file, ALL).stream().map(SaveTest::traits).toList();

    try (TestCluster later = new TestCluster(1)) {
      HazelcastGrid other = later.grid(Tuning.defaults());
      assertThat(other.restore(file, List.of("named"), false)).hasSize(1);
      assertThat(other.matrices()).hasSize(1);
      other.drop("named");
      other.restore(file, ALL, false);
      assertThat(other.matrices().stream().map(SaveTest::traits).toList().equals(saved)).isTrue();
      assertThat(other.matrix("large").version()).isEqualTo(2);
      try (HeldMatrix held = other.hold(other.matrix("named"))) {
        assertThat(held.labels()).isEqualTo(names);
      }
    }
  }

  @Test
  void aFileOfVersionOneOpens() throws IOException {
    Path file =
        Path.of(
            System.getProperty("matchgrid.root"), "modules/grid/src/test/resources/saved-v1.grid");

    GridMatrix matrix = grid.restore(file, ALL, false).get(0);
    assertThat(matrix.isCosts()).isTrue();
    assertThat(Programs.entries(matrix)).hasSize(4).containsEntry(List.of(1, 0), -2.5);
    try (HeldMatrix held = grid.hold(matrix)) {
      assertThat(held.labels().columns()).containsExactly("tea", "jam");
    }
  }

  @Test
  void aDamagedFileIsRefusedAndRestoresNothing() throws IOException {
    grid.load("a", MATRIX);
    cluster.grid(Tuning.defaults()).load("b", Programs.random(3000, 40, 1));
    Path file = folder.resolve("all.grid");
    grid.save(file, ALL).forEach(matrix -> grid.drop(matrix.name()));
    byte[] whole = Files.readAllBytes(file);
    List<byte[]> damaged = new ArrayList<>();
    for (int at : new int[] {0, 18, 19, 23, 30, 5000, whole.length - 9, whole.length - 1}) {
      damaged.add(Arrays.copyOf(whole, at));
      damaged.add(whole.clone());
      damaged.get(damaged.size() - 1)[at] ^= 2;
    }
    damaged.add(Arrays.copyOf(whole, whole.length - 8));
    damaged.add(Arrays.copyOf(whole, whole.length + 1));
    for (byte[] bytes : damaged) {
      Files.write(file, bytes);
      assertThatThrownBy(() -> cluster.grid(Tuning.defaults()).restore(file, ALL, false))
          .isInstanceOf(InputException.class)
          .hasMessageMatching(".*all.grid: .*(ends early|damaged|no file of|has version 3).*");
      assertThat(grid.matrices()).isEmpty();
    }
  }

  @Test
  void aSaveThatFailsLeavesTheEarlierFile() throws IOException {
    Path file = folder.resolve("all.grid");
    grid.load("a", MATRIX);
    grid.save(file, ALL);
    byte[] earlier = Files.readAllBytes(file);
    List<Slot> blocks = new Catalog(grid.cluster()).get("a").slots();
    new Store(grid.cluster(), 0).delete(blocks.subList(blocks.size() - 1, blocks.size()));
    assertThatThrownBy(() -> grid.save(file, ALL)).hasMessageContaining("lost");
    grid.drop("a");
    assertThatThrownBy(() -> grid.save(file, ALL)).hasMessageContaining("no matrix to save");
    assertThat(file).hasBinaryContent(earlier);
    assertThat(folder.toFile().list()).containsExactly("all.grid");
  }

  @Test
  void nothingElseIsReplacedWithoutLeave() throws IOException {
    grid.load("a", MATRIX);
    Path input = Files.writeString(folder.resolve("a.mtx"), "precious");
    assertThatThrownBy(() -> grid.save(input, ALL)).hasMessageContaining("not replaced");
    assertThat(input).hasContent("precious");

    Path file = folder.resolve("all.grid");
    grid.save(file, ALL);
    grid.load("a", Programs.random(3, 1, 1));
    assertThatThrownBy(() -> grid.restore(file, ALL, false)).hasMessageContaining("--replace");
    assertThatThrownBy(() -> grid.restore(file, List.of("b"), true))
        .hasMessageContaining("it has a");
    GridMatrix restored = grid.restore(file, ALL, true).get(0);
    assertThat(restored.version()).isEqualTo(3);
    assertThat(restored.entries()).isEqualTo(MATRIX.entries());
  }
}
