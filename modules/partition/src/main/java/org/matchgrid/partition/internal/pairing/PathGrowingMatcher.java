package org.matchgrid.partition.internal.pairing;

/**
 * PGA': grows a path along heaviest edges until it is stuck, and takes the best matching on it.
 *
 * <p>With exact scores that is at least half the optimum. Of the two ends of an optimal pair, the
 * one that a path reaches first leaves by an edge at least as heavy, and a path yields at least
 * half of its edges' weight.
 */
final class PathGrowingMatcher implements Matcher {
  @Override
  public void match(Mates mates) {
    Neighbors neighbors = new Neighbors(mates.columns());
    Chain chain = new Chain(mates.columns());
    for (int first : mates.order()) {
      // A path can leave its first column free, but it always makes some pair.
      boolean grew = true;
      while (grew && mates.of(first) < 0) {
        grew = grow(first, chain, neighbors, mates);
        chain.settle(mates);
      }
    }
  }

  private static boolean grow(int first, Chain chain, Neighbors neighbors, Mates mates) {
    chain.begin(first);
    int tip = first;
    while (true) {
      mates.finder().setPresent(tip, false);
      mates.search(tip, neighbors);
      int next = neighbors.best(mates.finder());
      if (next < 0) {
        return tip != first;
      }
      chain.extend(next, neighbors.score(next));
      tip = next;
    }
  }
}
