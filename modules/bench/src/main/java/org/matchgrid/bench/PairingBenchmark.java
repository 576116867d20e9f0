package org.matchgrid.bench;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.partition.ColumnMatcher;
import org.matchgrid.partition.ColumnPairing;
import org.matchgrid.partition.ColumnPairings;
import org.matchgrid.partition.NeighborSearch;
import org.matchgrid.partition.PairingOptions;

/**
 * The part of {@code bench_partition.py} that pairs columns many times in one JVM. It prints one
 * tab-separated line for each measurement, which starts with the matrix, the matcher and the
 * search.
 *
 * <ul>
 *   <li>{@code quality CACHE MOST_EDGES FILE...}: mean weight and optimum, also of each transpose
 *   <li>{@code memory FILE...}: bytes allocated and entries
 *   <li>{@code speed FILE...}: least seconds and weight
 * </ul>
 */
public final class PairingBenchmark {
  private static final int SEEDS = 3;
  private static final int REPEATS = 3;
  private static final long WARM_NANOS = 400_000_000;
  private static final PairingOptions DEFAULTS = PairingOptions.defaults();

  private PairingBenchmark() {}

  /** Runs one kind of measurement. */
  public static void main(String[] arguments) throws IOException {
    String kind = arguments[0];
    for (int k = kind.equals("quality") ? 3 : 1; k < arguments.length; k++) {
      Path file = Path.of(arguments[k]);
      String name = file.getFileName().toString().replaceFirst("\\..*", "");
      SparseMatrix matrix = MatrixFiles.read(file).sparse();
      switch (kind) {
        case "quality" -> {
          Path cache = Path.of(arguments[1]);
          int mostEdges = Integer.parseInt(arguments[2]);
          quality(name, matrix, mostEdges, cache);
          RowBlock rows = RowBlock.of(matrix).withoutZeros();
          RowBlock columns = rows.transposed();
          if (!samePattern(rows, columns)) {
            quality(name + "-transposed", CompressedMatrix.of(columns), mostEdges, cache);
          }
        }
        case "memory" -> memory(name, matrix);
        case "speed" -> speed(name, matrix);
        default -> throw new IllegalArgumentException("no such measurement: " + kind);
      }
    }
  }

  private static boolean samePattern(RowBlock left, RowBlock right) {
    return Arrays.equals(left.start(), right.start())
        && Arrays.equals(left.column(), 0, left.entries(), right.column(), 0, right.entries());
  }

  private static void quality(String name, SparseMatrix matrix, int mostEdges, Path cache)
      throws IOException {
    OptionalLong optimum = PairingOptimum.of(matrix, mostEdges, cache.resolve(name + ".txt"));
    if (optimum.isEmpty()) {
      return;
    }
    for (PairingOptions options : combinations()) {
      double total = 0;
      for (int seed = 1; seed <= SEEDS; seed++) {
        RunOptions run = RunOptions.defaults().withSeed(seed);
        total += (double) ColumnPairings.pair(matrix, options, run).weight();
      }
      print(name, options, total / SEEDS, optimum.getAsLong());
    }
  }

  /** All that a call allocates is an upper bound on what it holds at its peak. */
  private static void memory(String name, SparseMatrix matrix) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (PairingOptions options : combinations()) {
      // The first call also loads classes.
      ColumnPairings.pair(SparseMatrix.of(new double[][] {{1, 1}}), options);
      long before = threads.getCurrentThreadAllocatedBytes();
      ColumnPairings.pair(matrix, options);
      print(name, options, threads.getCurrentThreadAllocatedBytes() - before, matrix.entries());
    }
  }

  private static void speed(String name, SparseMatrix matrix) {
    for (PairingOptions options :
        List.of(
            DEFAULTS.withMatcher(ColumnMatcher.GREEDY).withNeighbors(NeighborSearch.MONDRIAAN),
            DEFAULTS.withNeighbors(NeighborSearch.STAIRWAY_M))) {
      double least = Double.POSITIVE_INFINITY;
      long weight = 0;
      long end = System.nanoTime() + WARM_NANOS;
      for (int repeat = 0; repeat < REPEATS || System.nanoTime() < end; repeat++) {
        ColumnPairing pairing = ColumnPairings.pair(matrix, options);
        least = Math.min(least, pairing.report().solveSeconds());
        weight = pairing.weight();
      }
      print(name, options, least, weight);
    }
  }

  private static List<PairingOptions> combinations() {
    return Stream.of(ColumnMatcher.values())
        .map(DEFAULTS::withMatcher)
        .flatMap(options -> Stream.of(NeighborSearch.values()).map(options::withNeighbors))
        .toList();
  }

  private static void print(String name, PairingOptions options, Number value, long reference) {
    System.out.printf(
        "%s\t%s\t%s\t%s\t%s%n", name, options.matcher(), options.neighbors(), value, reference);
  }
}
