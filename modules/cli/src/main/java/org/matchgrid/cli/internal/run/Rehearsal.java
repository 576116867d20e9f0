package org.matchgrid.cli.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.runtime.Understudy;

/** Small made-up problems that take a solver through the code that real ones need. */
public enum Rehearsal {
  MATCH {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      SparseMatrix matrix = sparse(random, kind);
      return run -> Matchings.match(matrix, MatchOptions.defaults(), run);
    }
  },

  MATCH_ON_MEMBERS {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      Consumer<RunOptions> match = MATCH.problem(random, kind);
      return run -> match.accept(run.withEngine(Understudy.INSTANCE));
    }
  },

  ASSIGN_SPARSE {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      Costs costs = Costs.of(sparse(random, kind));
      return run -> Assignments.assign(costs, AssignOptions.defaults(), run);
    }
  },

  ASSIGN_DENSE {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      Costs costs = dense(random, kind);
      return run -> Assignments.assign(costs, AssignOptions.defaults(), run);
    }
  },

  ALLOCATE {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      Costs costs = kind % 2 == 0 ? dense(random, 0) : Costs.of(sparse(random, 2));
      return run -> Assignments.allocate(costs, THREE_EACH.withColumnCapacity(3 + kind % 3), run);
    }
  },

  ALLOCATE_POINTS {
    @Override
    Consumer<RunOptions> problem(SplittableRandom random, int kind) {
      int dimension = kind == 3 ? 2 : 5;
      DenseMatrix few = points(random, DENSE_ROWS / 2, dimension);
      Costs costs =
          Costs.between(few, points(random, SPARSE_ROWS / 3, dimension), Metric.EUCLIDEAN);
      AssignOptions least = THREE_EACH.withRowMinimum(1);
      AssignOptions options = kind == 2 ? least : least.withForbidAbove(0.3);
      return run -> Assignments.allocate(costs, options, run);
    }
  };

  /** The problems of one rehearsal, which differ in what they make the solver do. */
  public static final int KINDS = 5;

  private static final int SPARSE_ROWS = 3000;
  private static final int DENSE_ROWS = 300;
  private static final AssignOptions THREE_EACH = AssignOptions.defaults().withRowCapacity(3);

  abstract Consumer<RunOptions> problem(SplittableRandom random, int kind);

  /** Returns the rehearsal for the costs in a file, whose name is all that is known of it yet. */
  public static Rehearsal ofCosts(String file) {
    String name = file.toLowerCase(Locale.ROOT);
    return name.contains(".npz") || name.contains(".mtx") ? ASSIGN_SPARSE : ASSIGN_DENSE;
  }

  /** Returns what solves one problem at each call, the kinds in turn. */
  public Runnable rounds(RunOptions run) {
    SplittableRandom random = new SplittableRandom(0);
    List<Consumer<RunOptions>> problems = new ArrayList<>();
    int[] round = {0};
    return () -> {
      if (problems.size() < KINDS) {
        problems.add(problem(random, problems.size()));
      }
      problems.get(round[0]++ % KINDS).accept(run);
    };
  }

  /** Rows are short or long, scattered or in a band, with or without ties; some are empty. */
  private static SparseMatrix sparse(SplittableRandom random, int kind) {
    int rows = kind == 2 ? SPARSE_ROWS / 3 : SPARSE_ROWS;
    int columns = kind == 4 ? 2 * rows : rows;
    SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
    for (int i = kind == 4 ? 9 : 0; i < rows; i++) {
      addRow(builder, random, i, columns, kind);
    }
    return builder.build();
  }

  private static void addRow(
      SparseMatrix.Builder builder, SplittableRandom random, int i, int columns, int kind) {
    int length = 1 + random.nextInt(kind == 2 ? 64 : 8);
    int step = kind == 1 ? 1 : 1 + random.nextInt(columns / length);
    int column = i - step * random.nextInt(length);
    for (int k = 0; k < length; k++, column += step) {
      builder.add(
          i, Math.floorMod(column, columns), 1 + random.nextInt(kind % 2 == 0 ? 1 << 20 : 8));
    }
  }

  private static DenseMatrix points(SplittableRandom random, int count, int dimension) {
    return DenseMatrix.ofRowMajor(
        count, dimension, random.doubles((long) count * dimension).toArray());
  }

  /** In odd kinds some columns suit all rows. */
  private static Costs dense(SplittableRandom random, int kind) {
    double[][] cells = new double[DENSE_ROWS][DENSE_ROWS];
    for (double[] row : cells) {
      for (int j = 0; j < row.length; j++) {
        row[j] = random.nextInt(kind % 2 == 0 ? 1 << 20 : 1000 * j + 1000);
      }
    }
    return Costs.of(cells);
  }
}
