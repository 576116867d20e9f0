package org.matchgrid.spike.internal.subgraph;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.DenseSubgraph;
import org.matchgrid.spike.SubgraphMeasure;
import org.matchgrid.spike.SubgraphMethod;
import org.matchgrid.spike.SubgraphOptions;

/** Runs the chosen heuristic, and weighs its answer in the matrix itself. */
public final class SubgraphSearch {
  private SubgraphSearch() {}

  /** Chooses {@code size} rows and columns, or all of a side that has fewer. */
  public static DenseSubgraph find(
      RowBlock matrix, int size, SubgraphOptions options, Control control) {
    Bipartite problem = Bipartite.of(matrix, size);
    boolean[] chosen =
        switch (options.method()) {
          case FIRST_FIT -> FirstFit.choose(problem, problem.scores(options.measure()));
          case DELETE_MIN -> DeleteMin.choose(problem, options.measure(), control);
          case EVOLUTION -> bestStart(matrix, problem, control);
        };
    double startWeight = weight(matrix, chosen);
    if (options.method() == SubgraphMethod.EVOLUTION) {
      boolean[] evolved = Evolution.improve(problem, chosen, options, control);
      // Selection works on running sums, whose rounding can hide a loss.
      chosen = weight(matrix, evolved) > startWeight ? evolved : chosen;
    }
    return new SubgraphResult(
        indices(problem, chosen, 0),
        indices(problem, chosen, 1),
        weight(matrix, chosen),
        startWeight,
        control.costs());
  }

  /** Returns the heaviest answer of both constructions under all measures. */
  private static boolean[] bestStart(RowBlock matrix, Bipartite problem, Control control) {
    SubgraphMeasure[] measures = SubgraphMeasure.values();
    boolean[][] starts = new boolean[2 * measures.length][];
    control.parallel(
        starts.length,
        k -> {
          SubgraphMeasure measure = measures[k % measures.length];
          if (k == 0 || !control.shouldStop()) {
            starts[k] =
                k < measures.length
                    ? FirstFit.choose(problem, problem.scores(measure))
                    : DeleteMin.choose(problem, measure, control);
          }
        });
    return Arrays.stream(starts)
        .filter(start -> start != null)
        .max(Comparator.comparingDouble(start -> weight(matrix, start)))
        .orElseThrow();
  }

  private static double weight(RowBlock matrix, boolean[] chosen) {
    double weight = 0;
    for (int row = 0; row < matrix.rows(); row++) {
      for (int e = matrix.start()[row]; chosen[row] && e < matrix.start()[row + 1]; e++) {
        weight += chosen[matrix.rows() + matrix.column()[e]] ? Math.abs(matrix.value()[e]) : 0;
      }
    }
    return weight;
  }

  private static int[] indices(Bipartite problem, boolean[] chosen, int side) {
    int first = problem.first(side);
    return IntStream.range(0, problem.count(side)).filter(k -> chosen[first + k]).toArray();
  }
}
