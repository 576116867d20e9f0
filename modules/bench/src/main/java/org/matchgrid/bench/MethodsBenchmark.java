package org.matchgrid.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.Verifier;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.io.MatrixFiles;

/**
 * Runs weighted methods on many matrices in one JVM, for {@code bench_approximate.py}.
 *
 * <p>The arguments are the engine ({@code local}, {@code grid}, or {@code pure} for a core limit of
 * 0), the objective ({@code product}, or {@code sum} of the equilibrated matrix), the methods and
 * schedules with commas between them, the repeats, and the files. Each line of output has the file,
 * the method, the pairs, the objective, the bound, the least seconds and the supersteps.
 */
public final class MethodsBenchmark {
  private static final int MEMBERS = 3;

  private MethodsBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    RunOptions run = RunOptions.defaults();
    if (arguments[0].equals("local")) {
      measure(arguments, run);
      return;
    }
    try (EmbeddedCluster cluster = EmbeddedCluster.start(MEMBERS, run.threads())) {
      run = run.withEngine(cluster.grid());
      measure(arguments, arguments[0].equals("pure") ? run.withCoreLimit(0) : run);
    }
  }

  private static void measure(String[] arguments, RunOptions run) {
    MatchOptions base =
        arguments[1].equals("product")
            ? MatchOptions.defaults()
            : MatchOptions.defaults().withObjective(Objective.SUM).withEquilibrate(true);
    List<String> names = List.of(arguments[2].split(","));
    int repeats = Integer.parseInt(arguments[3]);
    for (String file : Arrays.copyOfRange(arguments, 4, arguments.length)) {
      SparseMatrix matrix = MatrixFiles.read(Path.of(file)).sparse();
      Matching[] fastest = new Matching[names.size()];
      // The methods take turns, so that a slow spell of the machine does not fall on one alone.
      for (int turn = 0; turn < repeats * names.size(); turn++) {
        int k = turn % names.size();
        Matching result = Matchings.match(matrix, options(base, names.get(k)), run);
        if (turn == k || result.report().solveSeconds() < fastest[k].report().solveSeconds()) {
          fastest[k] = result;
        }
      }
      for (int k = 0; k < fastest.length; k++) {
        print(file, names.get(k), fastest[k], Verifier.verify(matrix, base, fastest[k]));
      }
    }
  }

  private static MatchOptions options(MatchOptions base, String name) {
    for (EpsilonSchedule schedule : EpsilonSchedule.values()) {
      if (schedule.name().equals(name)) {
        return base.withMethod(Method.AUCTION)
            .withAuction(AuctionOptions.defaults().withSchedule(schedule));
      }
    }
    return base.withMethod(Method.valueOf(name));
  }

  private static void print(String file, String name, Matching result, Verdict verdict) {
    if (!verdict.accepted()) {
      throw new IllegalStateException(file + ", " + name + ": " + verdict.reason());
    }
    System.out.printf(
        "%s\t%s\t%s\t%s\t%s\t%s\t%s%n",
        file,
        name,
        result.matched(),
        result.objective(),
        result.bound(),
        result.report().solveSeconds(),
        result.report().supersteps());
  }
}
