package org.matchgrid.bench;

import com.google.ortools.Loader;
import com.google.ortools.graph.LinearSumAssignment;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.assign.Assigner;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.sparse.RowArrays;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;

/**
 * Times many small assignment problems, from a {@code double[][]} to the total, in a warm JVM. For
 * each file and solver it prints the solver, the sum of the optima, and the seconds and bytes of
 * heap a problem.
 *
 * <p>Arguments: files that each hold square tables of integers, one under the other.
 */
public final class AssignBenchmark {
  private static final long NANOS = 1_500_000_000;

  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private AssignBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] files) {
    Loader.loadNativeLibraries();
    Assigner assigner = new Assigner();
    for (String file : files) {
      ReadOptions costs = ReadOptions.defaults().withPurpose(Purpose.COSTS);
      double[][] rows =
          RowArrays.of((DenseMatrix) MatrixFiles.read(Path.of(file), costs).matrix()).cells();
      int n = rows[0].length;
      List<double[][]> problems =
          IntStream.range(0, rows.length / n)
              .mapToObj(k -> Arrays.copyOfRange(rows, k * n, (k + 1) * n))
              .toList();
      time("matchgrid", problems, cells -> assigner.assign(Costs.of(cells)).objective());
      time("OR-Tools", problems, AssignBenchmark::orTools);
      time("JGraphT", problems, AssignBenchmark::jgrapht);
    }
  }

  /** Solves all problems again and again, and reports the fastest pass. */
  private static void time(
      String name, List<double[][]> problems, ToDoubleFunction<double[][]> solver) {
    long end = System.nanoTime() + NANOS;
    long fastest = Long.MAX_VALUE;
    double total = 0;
    long bytes = 0;
    for (int pass = 0; pass < 2 || System.nanoTime() < end; pass++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      long started = System.nanoTime();
      total = problems.stream().mapToDouble(solver).sum();
      fastest = Math.min(fastest, System.nanoTime() - started);
      bytes = (THREADS.getCurrentThreadAllocatedBytes() - before) / problems.size();
    }
    System.out.println(name + "\t" + total + "\t" + fastest / 1e9 / problems.size() + "\t" + bytes);
  }

  private static double orTools(double[][] cells) {
    LinearSumAssignment solver = new LinearSumAssignment();
    for (int i = 0; i < cells.length; i++) {
      for (int j = 0; j < cells.length; j++) {
        solver.addArcWithCost(i, j, (long) cells[i][j]);
      }
    }
    boolean solved = solver.solve() == LinearSumAssignment.Status.OPTIMAL;
    double total = solved ? (double) solver.getOptimalCost() : Double.NaN;
    solver.delete();
    return total;
  }

  private static double jgrapht(double[][] cells) {
    int n = cells.length;
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 2 * n).forEach(graph::addVertex);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        graph.setEdgeWeight(graph.addEdge(i, n + j), cells[i][j]);
      }
    }
    Set<Integer> rows = IntStream.range(0, n).boxed().collect(Collectors.toSet());
    Set<Integer> columns = IntStream.range(n, 2 * n).boxed().collect(Collectors.toSet());
    return new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(graph, rows, columns)
        .getMatching()
        .getWeight();
  }
}
