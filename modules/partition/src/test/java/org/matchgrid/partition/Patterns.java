package org.matchgrid.partition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchgrid.core.SparseMatrix;

/** Small matrices for the tests. */
final class Patterns {
  private Patterns() {}

  /** Returns the matrix with the given columns in each row. */
  static SparseMatrix ofRows(int columns, int[]... rows) {
    SparseMatrix.Builder builder = SparseMatrix.builder(rows.length, columns);
    for (int row = 0; row < rows.length; row++) {
      for (int column : rows[row]) {
        builder.add(row, column, 1);
      }
    }
    return builder.build();
  }

  /** Returns a matrix in which each cell is an entry with the given chance. */
  static SparseMatrix random(int rows, int columns, double density, Random random) {
    int[][] cells = new int[rows][];
    Arrays.setAll(
        cells,
        row -> IntStream.range(0, columns).filter(c -> random.nextDouble() < density).toArray());
    return ofRows(columns, cells);
  }

  /** Returns separate square meshes, with a column for each point and a row for each edge. */
  static SparseMatrix meshes(int count, int width) {
    List<int[]> edges = new ArrayList<>();
    for (int point = 0; point < count * width * width; point++) {
      if (point % width > 0) {
        edges.add(new int[] {point - 1, point});
      }
      if (point / width % width > 0) {
        edges.add(new int[] {point - width, point});
      }
    }
    return ofRows(count * width * width, edges.toArray(int[][]::new));
  }

  /** Counts the rows that two columns share. */
  static int shared(SparseMatrix matrix, int column, int other) {
    int shared = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      shared += matrix.get(row, column) != 0 && matrix.get(row, other) != 0 ? 1 : 0;
    }
    return shared;
  }

  /** Returns every matcher with every search. */
  static List<PairingOptions> allPairings() {
    List<PairingOptions> all = new ArrayList<>();
    for (ColumnMatcher matcher : ColumnMatcher.values()) {
      for (NeighborSearch search : NeighborSearch.values()) {
        all.add(PairingOptions.defaults().withMatcher(matcher).withNeighbors(search));
      }
    }
    return all;
  }
}
