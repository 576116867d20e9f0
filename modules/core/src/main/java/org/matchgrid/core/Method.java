package org.matchgrid.core;

/**
 * The algorithm that finds a matching. The first five look at the values of the entries. The last
 * four look only at the pattern, and return a largest matching with the cover that proves it.
 */
public enum Method {
  /** The best of the largest matchings, with a certificate. */
  EXACT,
  /** A parallel auction: a matching close to the best, with a bound on the distance. */
  AUCTION,
  /** A largest matching of heavy entries, improved by exchanges along cycles of four entries. */
  HEAVY,
  /** The pairs of {@link #GREEDY}, found in parallel: at least half of the best sum. */
  HALF,
  /** The heaviest entry whose row and column are free, again and again, on one thread. */
  GREEDY,
  /** The cardinality method that suits the matrix and the engine; for weights, the exact one. */
  AUTO,
  /** Parallel multi-source breadth-first search with tree grafting. */
  GRAFT,
  /** Push-relabel with global relabelling. */
  PUSH_RELABEL,
  /** Pothen-Fan depth-first search with look-ahead and fairness. */
  POTHEN_FAN,
  /** Hopcroft-Karp: shortest augmenting paths in phases. */
  HOPCROFT_KARP;

  /** Whether the method looks at the values of the entries, and not only at their pattern. */
  public boolean isWeighted() {
    return switch (this) {
      case EXACT, AUCTION, HEAVY, HALF, GREEDY -> true;
      case AUTO, GRAFT, PUSH_RELABEL, POTHEN_FAN, HOPCROFT_KARP -> false;
    };
  }
}
