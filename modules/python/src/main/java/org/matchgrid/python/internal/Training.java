package org.matchgrid.python.internal;

import java.util.SplittableRandom;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Costs;

/** Solves a few made-up problems, so that the JVM can store the classes that typical calls load. */
public final class Training {
  private static final int SPARSE_ROWS = 20_000;
  private static final int ENTRIES_A_ROW = 5;
  private static final int DENSE_ROWS = 600;

  private Training() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) throws Throwable {
    SplittableRandom random = new SplittableRandom(0);
    RunOptions run = RunOptions.defaults();
    MatchOptions product = MatchOptions.defaults();
    AssignOptions least = AssignOptions.defaults();
    SparseMatrix sparse = sparse(random);
    Matching first = (Matching) Solve.match(sparse, product, run).result();
    Solve.match(sparse(random), product.withWarmStart(first), run).result();
    Solve.assign(Costs.of(sparse), least, run).result();
    Costs dense = dense(random);
    Solve.assign(dense, least, run).result();
    Solve.allocate(dense, least.withColumnCapacity(2), run).result();
  }

  private static SparseMatrix sparse(SplittableRandom random) {
    SparseMatrix.Builder builder = SparseMatrix.builder(SPARSE_ROWS, SPARSE_ROWS);
    for (int row = 0; row < SPARSE_ROWS; row++) {
      for (int k = 0; k < ENTRIES_A_ROW; k++) {
        builder.add(row, k == 0 ? row : random.nextInt(SPARSE_ROWS), random.nextDouble(1, 2));
      }
    }
    return builder.build();
  }

  private static Costs dense(SplittableRandom random) {
    double[][] cells = new double[DENSE_ROWS][];
    for (int row = 0; row < DENSE_ROWS; row++) {
      cells[row] = random.doubles(DENSE_ROWS).toArray();
    }
    return Costs.of(cells);
  }
}
