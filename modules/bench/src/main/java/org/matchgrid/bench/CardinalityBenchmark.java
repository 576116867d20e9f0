package org.matchgrid.bench;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.BlockForms;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.dispatch.LocalMatch;
import org.matchgrid.core.internal.model.GraftSwitches;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.node.EmbeddedCluster;
import org.matchgrid.io.MatrixFiles;

/**
 * The part of {@code bench_cardinality.py} that solves many times in one JVM. Its arguments are the
 * number of repeats, the runs with commas between them, and the files. The runs take turns, so that
 * a slow spell of the machine hits them alike. For each file and run it prints the fastest repeat:
 * matrix, run, pairs, seconds, supersteps and core entries.
 */
public final class CardinalityBenchmark implements AutoCloseable {
  private static final int MEMBERS = 3;
  private static final RunOptions ALL_THREADS = RunOptions.defaults();

  private @Nullable EmbeddedCluster cluster;

  private record Outcome(int pairs, RunReport costs) {}

  private CardinalityBenchmark() {}

  /** Measures and prints. */
  public static void main(String[] arguments) {
    try (CardinalityBenchmark benchmark = new CardinalityBenchmark()) {
      for (String file : List.of(arguments).subList(2, arguments.length)) {
        benchmark.measure(
            Path.of(file), arguments[1].split(",", -1), Integer.parseInt(arguments[0]));
      }
    }
  }

  private void measure(Path file, String[] runs, int repeats) {
    SparseMatrix matrix = MatrixFiles.read(file).sparse();
    Map<String, Outcome> fastest = new LinkedHashMap<>();
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (String run : runs) {
        fastest.merge(run, solve(matrix, run), CardinalityBenchmark::faster);
      }
    }
    String name = file.getFileName().toString().replaceFirst("\\.mtx.*", "");
    fastest.forEach(
        (run, best) ->
            System.out.printf(
                Locale.ROOT,
                "%s\t%s\t%d\t%f\t%d\t%d%n",
                name,
                run,
                best.pairs,
                best.costs.solveSeconds(),
                best.costs.supersteps(),
                best.costs.coreEntries()));
  }

  private static Outcome faster(Outcome one, Outcome other) {
    if (one.pairs != other.pairs) {
      throw new IllegalStateException(one.pairs + " pairs, and then " + other.pairs);
    }
    return one.costs.solveSeconds() <= other.costs.solveSeconds() ? one : other;
  }

  private Outcome solve(SparseMatrix matrix, String run) {
    MatchOptions size = MatchOptions.defaults().withObjective(Objective.CARDINALITY);
    MatchOptions graft = size.withMethod(Method.GRAFT);
    return switch (run) {
      case "graft-1" -> match(matrix, graft, ALL_THREADS.withThreads(1));
      case "graft-2" -> match(matrix, graft, ALL_THREADS.withThreads(2));
      case "no-grafting" -> switched(matrix, new GraftSwitches(false, true));
      case "no-bottom-up" -> switched(matrix, new GraftSwitches(true, false));
      case "neither" -> switched(matrix, new GraftSwitches(false, false));
      case "grid" -> match(matrix, graft, onGrid());
      case "pure" -> match(matrix, graft, onGrid().withCoreLimit(0));
      case "bottleneck" -> match(matrix, size.withObjective(Objective.BOTTLENECK), ALL_THREADS);
      case "blocks" -> {
        BlockForm form = BlockForms.decompose(matrix);
        yield new Outcome(form.structuralRank(), form.report());
      }
      default -> {
        Method method = Method.valueOf(run.toUpperCase(Locale.ROOT).replace('-', '_'));
        yield match(matrix, size.withMethod(method), ALL_THREADS);
      }
    };
  }

  private static Outcome match(SparseMatrix matrix, MatchOptions options, RunOptions run) {
    Matching matching = Matchings.match(matrix, options, run);
    if (!matching.optimal()) {
      throw new IllegalStateException("not proved: " + matching);
    }
    return new Outcome(matching.matched(), matching.report());
  }

  private static Outcome switched(SparseMatrix matrix, GraftSwitches switches) {
    Control control = new Control(ALL_THREADS.withThreads(2));
    RowBlock entries = ((CompressedMatrix) matrix).nonzeros();
    int pairs = LocalMatch.graft(entries, switches, control).matched();
    return new Outcome(pairs, control.costs());
  }

  private RunOptions onGrid() {
    if (cluster == null) {
      cluster = EmbeddedCluster.start(MEMBERS, ALL_THREADS.threads());
    }
    return ALL_THREADS.withEngine(cluster.grid());
  }

  @Override
  public void close() {
    if (cluster != null) {
      cluster.close();
    }
  }
}
