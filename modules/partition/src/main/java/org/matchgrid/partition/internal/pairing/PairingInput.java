package org.matchgrid.partition.internal.pairing;

import java.util.SplittableRandom;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.partition.NeighborSearch;
import org.matchgrid.partition.internal.graph.Hypergraph;
import org.matchgrid.partition.internal.graph.Orders;

/**
 * A matrix whose columns are to be paired.
 *
 * @param rowScore what sharing each row adds to a pair's score; 1 gives plain inner products
 * @param order the order in which the columns get their turn
 * @param reach the most columns that a scan reads from one row
 */
public record PairingInput(Hypergraph matrix, double[] rowScore, int[] order, int reach) {
  /** Returns the problem of the paper: exact inner products, and the longest columns first. */
  public static PairingInput plain(Hypergraph matrix) {
    int[] order = Orders.longestFirst(matrix.netsOfVertex(), Orders.natural(matrix.vertices()));
    return new PairingInput(matrix, Vectors.filled(matrix.nets(), 1), order, Integer.MAX_VALUE);
  }

  /** Returns a new finder of the given kind. */
  public NeighborFinder finder(NeighborSearch search, SplittableRandom random) {
    return switch (search) {
      case MONDRIAAN -> new MondriaanFinder(this, false);
      case MONDRIAAN_TB -> new MondriaanFinder(this, true);
      case STAIRWAY -> StairwayFinder.alone(this, random);
      case STAIRWAY_M -> new StairwayMondriaanFinder(this, random);
    };
  }

  int[] longestRowsFirst() {
    return Orders.longestFirst(matrix.pins(), Orders.natural(matrix.nets()));
  }
}
