package org.matchgrid.core.internal.kernel.cardinality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Random;
import java.util.stream.IntStream;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Test matrices, and checks that use no solver. */
public final class Patterns {
  private Patterns() {}

  /** Returns a matrix of random shape and density with whole values from 1 to 9. */
  public static RowBlock random(Random random, int largestSide) {
    int rows = random.nextInt(largestSide + 1);
    int columns = random.nextBoolean() ? rows : random.nextInt(largestSide + 1);
    return random(random, rows, columns, (int) (random.nextDouble() * 2.5 * (rows + columns)));
  }

  /** Returns a matrix with about so many entries in random places. */
  public static RowBlock random(Random random, int rows, int columns, int entries) {
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int k = 0; k < entries && rows > 0 && columns > 0; k++) {
      builder.add(random.nextInt(rows), random.nextInt(columns), 1 + random.nextInt(9));
    }
    return RowBlock.of(builder.build());
  }

  /** Returns an upper bidiagonal matrix, whose only full matching is its diagonal. */
  public static RowBlock chain(int size) {
    SparseMatrix.Builder builder = SparseMatrix.builder(size, size).add(0, 0, 1);
    for (int i = 1; i < size; i++) {
      builder.add(i, i, 1).add(i - 1, i, 1);
    }
    return RowBlock.of(builder.build());
  }

  /** Returns a valid matching of about half the rows that could have a column. */
  public static Pairs someOf(RowBlock matrix, Random random) {
    Pairs pairs = Pairs.none(matrix.rows(), matrix.columns());
    for (int i = 0; i < matrix.rows(); i++) {
      int length = matrix.start()[i + 1] - matrix.start()[i];
      if (length > 0 && random.nextInt(4) > 0) {
        int j = matrix.column()[matrix.start()[i] + random.nextInt(length)];
        if (pairs.rowOfColumn()[j] < 0) {
          pairs.link(i, j);
        }
      }
    }
    return pairs;
  }

  /** Returns the canonical cover of a largest matching, by a plain search (Koenig). */
  public static Cover canonicalCover(RowBlock matrix, Pairs largest) {
    if (matrix.rows() > matrix.columns()) {
      return canonicalCover(matrix.transposed(), largest.transposed()).transposed();
    }
    Cover cover = Cover.allRows(matrix.rows(), matrix.columns());
    Queue<Integer> reached = new ArrayDeque<>();
    IntStream.range(0, matrix.rows())
        .filter(i -> largest.columnOfRow()[i] < 0)
        .forEach(reached::add);
    while (!reached.isEmpty()) {
      int i = reached.remove();
      cover.row()[i] = false;
      for (int e = matrix.start()[i]; e < matrix.start()[i + 1]; e++) {
        int j = matrix.column()[e];
        if (!cover.column()[j]) {
          cover.column()[j] = true;
          reached.add(largest.rowOfColumn()[j]);
        }
      }
    }
    return cover;
  }

  /** Checks that the pairs are entries and that both sides agree. */
  public static void assertValid(RowBlock matrix, Pairs pairs) {
    int wrong = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      int j = pairs.columnOfRow()[i];
      wrong += j >= 0 && (matrix.find(i, j) < 0 || pairs.rowOfColumn()[j] != i) ? 1 : 0;
    }
    assertThat(wrong).as("wrong pairs").isZero();
    assertThat(pairs.transposed().size()).isEqualTo(pairs.size());
  }

  /** Checks that the pairs are valid and that the cover proves them largest. */
  public static void assertProved(RowBlock matrix, Pairs pairs, Cover cover) {
    assertValid(matrix, pairs);
    int missed = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      for (int e = matrix.start()[i]; e < matrix.start()[i + 1]; e++) {
        missed += cover.row()[i] || cover.column()[matrix.column()[e]] ? 0 : 1;
      }
    }
    assertThat(missed).as("entries outside the cover").isZero();
    assertThat(Cover.indices(cover.row(), true).length + Cover.indices(cover.column(), true).length)
        .isEqualTo(pairs.size());
  }
}
