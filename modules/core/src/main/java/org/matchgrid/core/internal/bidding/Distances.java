package org.matchgrid.core.internal.bidding;

import org.matchgrid.core.internal.match.Vectors;

/**
 * The length of the shortest known path to each column, in epsilons. The coordinator of a {@link
 * PathSearch} and every member keep one each, and so change their prices alike.
 *
 * @param lowering whether the search is on behalf of columns, and so lowers prices
 */
record Distances(double[] ofColumn, double epsilon, boolean lowering) {
  /** Starts a search. One that lowers may begin a path by freeing a column, at its price. */
  static Distances initial(Market market, double epsilon, boolean lowering) {
    double[] distance = Vectors.filled(market.price().length, Double.POSITIVE_INFINITY);
    for (int j = 0; lowering && j < distance.length; j++) {
      if (!market.cover().column()[j]) {
        distance[j] = Math.floor(market.price()[j] / epsilon);
      }
    }
    return new Distances(distance, epsilon, lowering);
  }

  /** Notes the paths that a {@link Relax} found. */
  void shorten(Bids paths) {
    paths.forEach((row, column, offer, kept) -> ofColumn[column] = -offer);
  }

  /**
   * Makes each column cheaper by its distance, up to {@code reach}, and unless lowering makes all
   * dearer by {@code reach}. Every row on a shortest path then prefers the path's next column.
   */
  void reprice(Market market, double reach) {
    double level = lowering ? 0 : reach;
    for (int i = 0; i < market.profit().length; i++) {
      if (market.isBidder(i)) {
        market.profit()[i] -= level * epsilon;
      }
    }
    for (int j = 0; j < ofColumn.length; j++) {
      double rise = (level - Math.min(Math.floor(ofColumn[j]), reach)) * epsilon;
      market.price()[j] += rise;
      int owner = market.pairs().rowOfColumn()[j];
      if (owner >= 0) {
        market.profit()[owner] -= rise;
      }
    }
  }

  /** Carries out the moves along some paths, and retires the vertices whose duals are used up. */
  void conclude(Market market, Bids moves) {
    moves.applyTo(market);
    for (int i = 0; i < market.profit().length; i++) {
      if (!market.cover().row()[i] && market.profit()[i] < 0) {
        market.accept(i, -1, 0, 0);
      }
    }
    for (int j = 0; lowering && j < ofColumn.length; j++) {
      double least = market.pairs().rowOfColumn()[j] < 0 ? 2 * epsilon : 0;
      if (!market.cover().column()[j] && market.price()[j] < least) {
        market.price()[j] = 0;
      }
    }
  }
}
