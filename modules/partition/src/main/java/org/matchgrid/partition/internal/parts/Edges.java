package org.matchgrid.partition.internal.parts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;

/** A graph as a hypergraph: each edge is a net of two pins, so that the volume is the edge cut. */
final class Edges {
  private Edges() {}

  static Hypergraph of(SparseMatrix matrix, PartitionOptions options) {
    if (matrix.rows() != matrix.columns()) {
      throw new InputException(
          "the model of edges needs a graph's square matrix, but this one is "
              + matrix.rows()
              + " by "
              + matrix.columns());
    }
    if (options.netWeights().isPresent()) {
      throw new InputException(
          "in the model of edges the entries are the weights, so nets take none");
    }
    RowBlock rows = RowBlock.of(matrix).withoutZeros();
    if (2L * rows.entries() > Integer.MAX_VALUE) {
      throw new InputException("the matrix is too large for the model of edges");
    }
    IntArrayList ends = new IntArrayList();
    LongArrayList weights = new LongArrayList();
    for (int row = 0; row < rows.rows(); row++) {
      for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
        int other = rows.column()[e];
        int image =
            Arrays.binarySearch(rows.column(), rows.start()[other], rows.start()[other + 1], row);
        if (row < other || image < 0) {
          ends.add(Math.min(row, other));
          ends.add(Math.max(row, other));
          weights.add(Math.max(weight(rows, row, e), image < 0 ? 0 : weight(rows, other, image)));
        }
      }
    }
    int[] start = new int[weights.size() + 1];
    Arrays.setAll(start, edge -> 2 * edge);
    Lists pins = new Lists(start, ends.toIntArray());
    long[] ones = new long[rows.rows()];
    Arrays.fill(ones, 1);
    return new Hypergraph(pins, pins.transposed(rows.rows()), ones, weights.toLongArray());
  }

  private static long weight(RowBlock rows, int row, int entry) {
    double weight = Math.abs(rows.value()[entry]);
    if (weight != (int) weight) {
      throw new InputException(
          "the edge from vertex "
              + (row + 1)
              + " to "
              + (rows.column()[entry] + 1)
              + " (counting from 1) weighs "
              + weight
              + ", but weights must be whole numbers up to "
              + Integer.MAX_VALUE
              + "; scale and round them");
    }
    return (long) weight;
  }
}
