package org.matchgrid.partition.internal.pairing;

/** Gives each free column in turn its best free neighbour (Algorithm 2). It has no guarantee. */
final class GreedyMatcher implements Matcher {
  @Override
  public void match(Mates mates) {
    Neighbors neighbors = new Neighbors(mates.columns());
    for (int column : mates.order()) {
      if (mates.of(column) < 0) {
        mates.search(column, neighbors);
        int best = neighbors.best(mates.finder());
        if (best >= 0) {
          mates.take(column, best, neighbors.score(best));
        }
      }
    }
  }
}
