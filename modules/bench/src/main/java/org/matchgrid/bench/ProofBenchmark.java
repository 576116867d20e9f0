package org.matchgrid.bench;

import java.nio.file.Path;
import java.util.Objects;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.io.MatrixFiles;

/**
 * Times the check that ends every solve. For each file it prints the least seconds of a whole
 * solve, and those of its check alone.
 */
public final class ProofBenchmark {
  private static final int RUNS = 5;

  private ProofBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] files) {
    Weighting weighting = Weighting.of(MatchOptions.defaults());
    Control control = new Control(RunOptions.defaults());
    for (String file : files) {
      SparseMatrix matrix = MatrixFiles.read(Path.of(file)).sparse();
      Spread weights =
          Spread.local(Weighing.weights(weighting, RowBlock.of(matrix), control), 1, control);
      double solving = Double.POSITIVE_INFINITY;
      double checking = Double.POSITIVE_INFINITY;
      for (int run = 0; run < RUNS; run++) {
        MatchResult result = (MatchResult) Matchings.match(matrix);
        Proof proof = Objects.requireNonNull(result.proof());
        Solution solution = new Solution(result.pairs(), proof.u(), proof.v(), proof.cover());
        long started = System.nanoTime();
        if (!Gap.of(weights, Goal.of(weighting), solution).proves()) {
          throw new IllegalStateException(file + " is not proved");
        }
        checking = Math.min(checking, (System.nanoTime() - started) / 1e9);
        solving = Math.min(solving, result.report().solveSeconds());
      }
      System.out.println(solving + "\t" + checking);
    }
  }
}
