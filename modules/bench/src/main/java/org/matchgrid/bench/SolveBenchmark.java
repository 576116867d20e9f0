package org.matchgrid.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.spike.LinearSystems;
import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.ReducedSolver;
import org.matchgrid.spike.Solution;
import org.matchgrid.spike.SolveOptions;

/**
 * Solves {@code A x = A 1} for many matrices in one JVM. For each it prints a line with the
 * iterations, the cover rate, the seconds and then the solution, which the caller checks.
 *
 * <p>Arguments: a variant, the time limit in seconds, and the files.
 */
public final class SolveBenchmark {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults().withParts(4);
  private static final Map<String, SolveOptions> VARIANTS =
      Map.of(
          "defaults", DEFAULTS,
          "no-matching", DEFAULTS.withMatching(false).withScaling(false),
          "no-ordering", DEFAULTS.withOrdering(Ordering.NONE),
          "no-subgraphs", DEFAULTS.withDenseSubgraphs(false),
          "no-coupling", DEFAULTS.withCouplingSize(0),
          "inner", DEFAULTS.withReducedSolver(ReducedSolver.BICGSTAB));

  private SolveBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    SolveOptions options = VARIANTS.get(arguments[0]);
    if (options == null) {
      throw new IllegalArgumentException("the variants are " + VARIANTS.keySet());
    }
    RunOptions run =
        RunOptions.defaults().withTimeLimit(Duration.ofSeconds(Long.parseLong(arguments[1])));
    for (String file : Arrays.copyOfRange(arguments, 2, arguments.length)) {
      SparseMatrix matrix = MatrixFiles.read(Path.of(file)).sparse();
      double[] side = new double[matrix.rows()];
      matrix.sendTo((row, column, value) -> side[row] += value);
      Solution solution = LinearSystems.solve(matrix, side, options, run);
      String values =
          Arrays.stream(solution.values())
              .mapToObj(Double::toString)
              .collect(Collectors.joining("\t"));
      System.out.println(
          solution.iterations()
              + "\t"
              + solution.coverRate()
              + "\t"
              + solution.report().solveSeconds()
              + "\t"
              + values);
    }
  }
}
