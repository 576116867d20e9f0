package org.matchgrid.core.internal.kernel.round;

import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The length of the shortest known path to each column, in epsilons. The coordinator of a {@link
 * PathSearch} and every member keep one each, and so change their prices alike.
 *
 * @param lowering whether the search is on behalf of columns, and so lowers prices
 */
record Distances(double[] ofColumn, double epsilon, boolean lowering) {
  /** Starts a search. One that lowers may begin a path by freeing a column, at its price. */
  static Distances initial(Solution solution, double epsilon, boolean lowering) {
    double[] distance = Vectors.filled(solution.price().length, Double.POSITIVE_INFINITY);
    for (int j = 0; lowering && j < distance.length; j++) {
      if (!solution.cover().column()[j]) {
        distance[j] = Math.floor(solution.price()[j] / epsilon);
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
  void reprice(Solution solution, double reach) {
    double level = lowering ? 0 : reach;
    for (int i = 0; i < solution.profit().length; i++) {
      if (solution.isBidder(i)) {
        solution.profit()[i] -= level * epsilon;
      }
    }
    for (int j = 0; j < ofColumn.length; j++) {
      double rise = (level - Math.min(Math.floor(ofColumn[j]), reach)) * epsilon;
      solution.price()[j] += rise;
      int owner = solution.pairs().rowOfColumn()[j];
      if (owner >= 0) {
        solution.profit()[owner] -= rise;
      }
    }
  }

  /** Carries out the moves along some paths, and retires the vertices whose duals are used up. */
  void conclude(Solution solution, Bids moves) {
    moves.applyTo(solution);
    for (int i = 0; i < solution.profit().length; i++) {
      if (!solution.cover().row()[i] && solution.profit()[i] < 0) {
        solution.accept(i, -1, 0, 0);
      }
    }
    for (int j = 0; lowering && j < ofColumn.length; j++) {
      double least = solution.pairs().rowOfColumn()[j] < 0 ? 2 * epsilon : 0;
      if (!solution.cover().column()[j] && solution.price()[j] < least) {
        solution.price()[j] = 0;
      }
    }
  }
}
