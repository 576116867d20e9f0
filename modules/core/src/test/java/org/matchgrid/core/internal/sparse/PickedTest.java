package org.matchgrid.core.internal.sparse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PickedTest {
  private static final int SIDE = 12;

  @Test
  void addingPiecesGivesTheUnionOfTheirEntries() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Set<List<Integer>> expected = new HashSet<>();
      RowBlock matrix = RowBuilder.empty(SIDE, SIDE);
      for (int round = 0; round < 4; round++) {
        matrix = Picked.addTo(matrix, List.of(piece(random, expected), piece(random, expected)));
        assertThat(entries(matrix)).containsExactlyInAnyOrderElementsOf(expected);
      }
    }
  }

  @Test
  void thinningKeepsAShareOfTheEntriesInTheirRows() {
    for (int seed = 0; seed < 200; seed++) {
      Set<List<Integer>> all = new HashSet<>();
      Picked thin = piece(new Random(seed), all).thinned(3);
      List<List<Integer>> kept = entries(Picked.addTo(RowBuilder.empty(SIDE, SIDE), List.of(thin)));
      assertThat(kept).hasSize((all.size() + 2) / 3).allMatch(all::contains);
    }
  }

  /** Some of its rows are empty. */
  private static Picked piece(Random random, Set<List<Integer>> all) {
    int[] rows = IntStream.range(0, SIDE).filter(i -> random.nextInt(4) == 0).toArray();
    RowBuilder builder = new RowBuilder(rows.length, SIDE, 3 * rows.length);
    for (int i : rows) {
      for (int j : random.ints(0, SIDE).distinct().limit(random.nextInt(4)).toArray()) {
        builder.add(j, SIDE * i + j);
        all.add(List.of(i, j, SIDE * i + j));
      }
      builder.endRow();
    }
    return new Picked(rows, builder.build(), new double[0]);
  }

  private static List<List<Integer>> entries(RowBlock matrix) {
    List<List<Integer>> entries = new ArrayList<>();
    for (int i = 0; i < matrix.rows(); i++) {
      for (int e = matrix.start()[i]; e < matrix.start()[i + 1]; e++) {
        entries.add(List.of(i, matrix.column()[e], (int) matrix.value()[e]));
      }
    }
    return entries;
  }
}
