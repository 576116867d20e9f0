package org.matchgrid.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.MatrixFiles;

/**
 * Finds the heaviest matching of many matrices in one JVM, each twice. For each it prints the
 * seconds of the faster solve, and whether it was proved.
 *
 * <p>Arguments: the time limit in seconds, and the files.
 */
public final class SumBenchmark {
  private SumBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    MatchOptions sum = MatchOptions.defaults().withObjective(Objective.SUM);
    RunOptions run =
        RunOptions.defaults().withTimeLimit(Duration.ofSeconds(Long.parseLong(arguments[0])));
    for (String file : Arrays.copyOfRange(arguments, 1, arguments.length)) {
      SparseMatrix matrix = SparseMatrix.from(MatrixFiles.read(Path.of(file)).matrix());
      double first = Matchings.match(matrix, sum, run).report().solveSeconds();
      Matching second = Matchings.match(matrix, sum, run);
      System.out.println(Math.min(first, second.report().solveSeconds()) + "\t" + second.optimal());
    }
  }
}
