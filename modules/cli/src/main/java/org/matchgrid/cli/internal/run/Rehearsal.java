package org.matchgrid.cli.internal.run;

import java.io.File;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;

/**
 * Solves small made-up problems on a thread of its own while a large file is read, so that the JVM
 * has loaded and compiled the solver by the time that it is needed. Nothing waits for it.
 */
public enum Rehearsal {
  MATCH {
    @Override
    void solve(SplittableRandom random, int round) {
      Matchings.match(sparse(random, round), MatchOptions.defaults(), ONE_THREAD);
    }
  },

  /** Whether costs are sparse or dense is known only once they are read. */
  ASSIGN {
    @Override
    void solve(SplittableRandom random, int round) {
      Costs costs = round % 2 == 0 ? Costs.of(sparse(random, round / 2)) : dense(random);
      Assignments.assign(costs, AssignOptions.defaults(), ONE_THREAD);
    }
  },

  ALLOCATE {
    @Override
    void solve(SplittableRandom random, int round) {
      Costs costs = round % 2 == 0 ? dense(random) : Costs.of(sparse(random, 2));
      Assignments.allocate(costs, THREE_EACH.withColumnCapacity(3 + round % 3), ONE_THREAD);
    }
  },

  ALLOCATE_POINTS {
    @Override
    void solve(SplittableRandom random, int round) {
      int dimension = round % 4 == 3 ? 2 : 5;
      DenseMatrix few = points(random, DENSE_ROWS / 2, dimension);
      Costs costs =
          Costs.between(few, points(random, SPARSE_ROWS / 3, dimension), Metric.EUCLIDEAN);
      AssignOptions options = THREE_EACH.withRowMinimum(1);
      Assignments.allocate(
          costs, round % 4 == 2 ? options : options.withForbidAbove(0.3), ONE_THREAD);
    }
  };

  /** Smaller files are read and solved before a rehearsal has done any good. */
  private static final long LEAST_BYTES = 1 << 17;

  private static final int ROUNDS = 12;
  private static final int SPARSE_ROWS = 3000;
  private static final int DENSE_ROWS = 300;
  private static final RunOptions ONE_THREAD = RunOptions.defaults().withThreads(1);

  private static final AssignOptions THREE_EACH = AssignOptions.defaults().withRowCapacity(3);

  abstract void solve(SplittableRandom random, int round);

  /** Starts rehearsing if that is worth it for a file, and returns what ends it. */
  Runnable start(String file) {
    if (Runtime.getRuntime().availableProcessors() == 1 || new File(file).length() < LEAST_BYTES) {
      return () -> {};
    }
    Thread thread = new Thread(this::run, "matchgrid-rehearsal");
    thread.setDaemon(true);
    thread.start();
    return thread::interrupt;
  }

  private void run() {
    SplittableRandom random = new SplittableRandom(0);
    try {
      for (int round = 0; round < ROUNDS && !Thread.currentThread().isInterrupted(); round++) {
        solve(random, round);
      }
    } catch (CancellationException | OutOfMemoryError expected) {
      // The real solve has begun, or the reader has filled the heap and will say so itself.
    }
  }

  /** Rounds differ in what they make the solver do: short and long rows, with and without ties. */
  private static SparseMatrix sparse(SplittableRandom random, int round) {
    SparseMatrix.Builder builder = SparseMatrix.builder(SPARSE_ROWS, SPARSE_ROWS);
    int longest = round % 3 == 2 ? 64 : 8;
    int values = round % 2 == 0 ? 1 << 20 : 16;
    for (int i = 0; i < SPARSE_ROWS; i++) {
      for (int k = random.nextInt(longest); k >= 0; k--) {
        builder.add(i, k == 0 ? i : random.nextInt(SPARSE_ROWS), 1 + random.nextInt(values));
      }
    }
    return builder.build();
  }

  private static DenseMatrix points(SplittableRandom random, int count, int dimension) {
    return DenseMatrix.ofRowMajor(
        count, dimension, random.doubles((long) count * dimension).toArray());
  }

  private static Costs dense(SplittableRandom random) {
    double[][] cells = new double[DENSE_ROWS][DENSE_ROWS];
    for (double[] row : cells) {
      for (int j = 0; j < row.length; j++) {
        row[j] = random.nextInt(1 << 20);
      }
    }
    return Costs.of(cells);
  }
}
