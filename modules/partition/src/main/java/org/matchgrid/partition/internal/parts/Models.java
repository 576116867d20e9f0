package org.matchgrid.partition.internal.parts;

import java.util.Arrays;
import java.util.Optional;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.partition.PartitionModel;
import org.matchgrid.partition.PartitionOptions;
import org.matchgrid.partition.internal.graph.Contractor;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Lists;
import org.matchgrid.partition.internal.graph.Orders;

/** Turns a matrix into the hypergraph of a {@link PartitionModel}. */
public final class Models {
  private Models() {}

  /** Returns the weighted hypergraph, without the nets that cannot be cut. */
  public static Hypergraph hypergraph(SparseMatrix matrix, PartitionOptions options) {
    Hypergraph shape =
        switch (options.model()) {
          case ROW_NET -> Hypergraph.of(matrix);
          case COLUMN_NET -> ofRows(Hypergraph.of(matrix));
          case MEDIUM_GRAIN -> ofEntries(Hypergraph.of(matrix));
          case EDGES -> Edges.of(matrix, options);
        };
    long[] entries = shape.vertexWeight().clone();
    if (options.model() == PartitionModel.ROW_NET || options.model() == PartitionModel.COLUMN_NET) {
      Arrays.setAll(entries, shape.netsOfVertex()::size);
    }
    Hypergraph weighted =
        new Hypergraph(
            shape.pins(),
            shape.netsOfVertex(),
            weights(options.vertexWeights(), entries, "vertices"),
            weights(options.netWeights(), shape.netWeight(), "nets"));
    return new Contractor(weighted).restrict(Orders.natural(shape.vertices()));
  }

  private static Hypergraph ofRows(Hypergraph pattern) {
    return Hypergraph.unweighted(pattern.netsOfVertex(), pattern.pins());
  }

  private static Hypergraph ofEntries(Hypergraph pattern) {
    Lists rows = pattern.pins();
    if (2L * rows.items() + 2L * (pattern.nets() + (long) pattern.vertices()) > Integer.MAX_VALUE) {
      throw new InputException("the matrix is too large for the medium-grain model");
    }
    int[] start = new int[rows.items() + 1];
    Arrays.setAll(start, entry -> 2 * entry);
    int[] nets = new int[2 * rows.items()];
    for (int row = 0; row < rows.count(); row++) {
      for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
        nets[2 * e] = row;
        nets[2 * e + 1] = rows.count() + rows.item()[e];
      }
    }
    Lists netsOfEntry = new Lists(start, nets);
    return Hypergraph.unweighted(
        netsOfEntry.transposed(pattern.nets() + pattern.vertices()), netsOfEntry);
  }

  private static long[] weights(Optional<int[]> given, long[] usual, String owners) {
    long[] weights = given.map(ints -> Arrays.stream(ints).asLongStream().toArray()).orElse(usual);
    if (weights.length != usual.length) {
      throw new InputException(
          "there are " + weights.length + " weights for " + usual.length + " " + owners);
    }
    return weights;
  }
}
