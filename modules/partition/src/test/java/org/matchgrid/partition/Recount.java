package org.matchgrid.partition;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchgrid.core.SparseMatrix;

/** Judges parts from the cells of the matrix, with none of the partitioner's code. */
final class Recount {
  private final PartitionOptions options;

  /** A net and a vertex each. */
  private final List<int[]> pins = new ArrayList<>();

  private final int[] vertexWeight;

  private Recount(SparseMatrix matrix, PartitionOptions options) {
    this.options = options;
    IntArrayList owners = new IntArrayList();
    for (int row = 0; row < matrix.rows(); row++) {
      for (int column = 0; column < matrix.columns(); column++) {
        if (matrix.get(row, column) != 0) {
          int vertex = choose(column, row, owners.size());
          pins.add(new int[] {choose(row, column, row), vertex});
          if (options.model() == PartitionModel.MEDIUM_GRAIN) {
            pins.add(new int[] {matrix.rows() + column, vertex});
          }
          owners.add(vertex);
        }
      }
    }
    int[] entries = new int[choose(matrix.columns(), matrix.rows(), owners.size())];
    owners.forEach(vertex -> entries[vertex]++);
    vertexWeight = options.vertexWeights().orElse(entries);
  }

  static void check(SparseMatrix matrix, PartitionOptions options, Partition partition) {
    Recount recount = new Recount(matrix, options);
    int[] part = partition.partOfVertex();
    assertThat(part).hasSameSizeAs(recount.vertexWeight);
    assertThat(partition.volume()).isEqualTo(recount.volume(part));
    assertThat(partition.partWeights()).isEqualTo(recount.weights(part));
    assertThat(recount.heaviest(part)).isLessThanOrEqualTo(partition.weightLimit());
    assertThat(Arrays.stream(part).distinct()).hasSize(Math.min(options.parts(), part.length));
    if (!options.relaxBalance()) {
      assertThat(recount.balanced(part)).isTrue();
      assertThat(partition.imbalance()).isBetween(0.0, options.imbalance());
    }
  }

  /** Tries every split, and returns the largest long if none is balanced. */
  static long optimum(SparseMatrix matrix, PartitionOptions options) {
    Recount recount = new Recount(matrix, options);
    return recount.least(new int[recount.vertexWeight.length], 1);
  }

  private long least(int[] part, int vertex) {
    if (vertex == part.length) {
      return balanced(part) ? volume(part) : Long.MAX_VALUE;
    }
    long least = Long.MAX_VALUE;
    for (part[vertex] = 0; part[vertex] < options.parts(); part[vertex]++) {
      least = Math.min(least, least(part, vertex + 1));
    }
    return least;
  }

  private int choose(int rowNet, int columnNet, int mediumGrain) {
    return switch (options.model()) {
      case ROW_NET -> rowNet;
      case COLUMN_NET -> columnNet;
      case MEDIUM_GRAIN -> mediumGrain;
      case EDGES -> throw new IllegalArgumentException("EdgeCutTest counts these");
    };
  }

  private long volume(int[] part) {
    Set<Integer> nets = new HashSet<>();
    Set<List<Integer>> touches = new HashSet<>();
    long volume = 0;
    for (int[] pin : pins) {
      if (touches.add(List.of(pin[0], part[pin[1]])) && !nets.add(pin[0])) {
        volume += options.netWeights().map(weights -> weights[pin[0]]).orElse(1);
      }
    }
    return volume;
  }

  private long[] weights(int[] part) {
    long[] weights = new long[options.parts()];
    IntStream.range(0, part.length)
        .forEach(vertex -> weights[part[vertex]] += vertexWeight[vertex]);
    return weights;
  }

  private long heaviest(int[] part) {
    return Arrays.stream(weights(part)).max().orElseThrow();
  }

  private boolean balanced(int[] part) {
    long total = Arrays.stream(weights(part)).sum();
    return heaviest(part) * options.parts() <= (1 + options.imbalance()) * total;
  }
}
