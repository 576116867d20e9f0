package org.matchgrid.partition.internal.pairing;

import org.matchgrid.partition.internal.graph.Orders;

/**
 * ROMA: starts from PGA', then in four rounds visits the columns in random order and applies the
 * best 2-augmentation at each, in which the column and its mate each take at most one new mate.
 * With exact scores it never loses, so the half guarantee of PGA' holds.
 *
 * <p>Unlike the paper's, it also applies changes that gain nothing. Scores are small whole numbers
 * with many ties, and such steps add up to augmenting paths that no single step could see.
 */
final class AugmentingMatcher implements Matcher {
  private static final int ROUNDS = 4;

  @Override
  public void match(Mates mates) {
    new PathGrowingMatcher().match(mates);
    for (int column = 0; column < mates.columns(); column++) {
      mates.finder().setPresent(column, true);
    }
    Neighbors mine = new Neighbors(mates.columns());
    Neighbors theirs = new Neighbors(mates.columns());
    boolean changed = true;
    for (int round = 0; round < ROUNDS && changed; round++) {
      changed = false;
      for (int column : Orders.random(mates.columns(), mates.random())) {
        mates.search(column, mine);
        changed |=
            mates.of(column) < 0
                ? augmentFree(column, mine, mates)
                : augmentPair(column, mine, theirs, mates);
      }
    }
  }

  private static boolean augmentFree(int column, Neighbors mine, Mates mates) {
    int arm = bestArm(mine, -1, -1, mates);
    if (arm >= 0) {
      mates.pair(column, arm, mine.score(arm));
    }
    return arm >= 0;
  }

  /** Tries each new mate for the column with the best that is then left for its former mate. */
  private static boolean augmentPair(int column, Neighbors mine, Neighbors theirs, Mates mates) {
    int mate = mates.of(column);
    mates.search(mate, theirs);
    int first = bestArm(theirs, column, -1, mates);
    int second = bestArm(theirs, column, first, mates);
    int myChoice = -1;
    int theirChoice = first;
    double highest = gain(theirs, first, mates);
    for (int k = 0; k < mine.count(); k++) {
      int arm = mine.column(k);
      if (arm == mate) {
        continue;
      }
      int answer = arm == first ? second : first;
      double answerGain = gain(theirs, answer, mates);
      int jilted = mates.of(arm);
      // Taking the mate that the first arm frees closes a cycle, and breaks no further pair.
      if (jilted >= 0 && theirs.score(jilted) > answerGain) {
        answer = jilted;
        answerGain = theirs.score(jilted);
      }
      if (gain(mine, arm, mates) + answerGain > highest) {
        highest = gain(mine, arm, mates) + answerGain;
        myChoice = arm;
        theirChoice = answer;
      }
    }
    if (highest < mates.score(column)) {
      return false;
    }
    if (myChoice >= 0) {
      mates.pair(column, myChoice, mine.score(myChoice));
    }
    if (theirChoice >= 0) {
      mates.pair(mate, theirChoice, theirs.score(theirChoice));
    }
    return true;
  }

  /** Returns the neighbour with the highest gain, apart from two, or -1 if all would lose. */
  private static int bestArm(Neighbors neighbors, int barred, int alsoBarred, Mates mates) {
    int best = -1;
    double highest = 0;
    for (int k = 0; k < neighbors.count(); k++) {
      int arm = neighbors.column(k);
      if (arm != barred && arm != alsoBarred && gain(neighbors, arm, mates) >= highest) {
        best = arm;
        highest = gain(neighbors, arm, mates);
      }
    }
    return best;
  }

  /** Returns the score of a new pair less that of the pair which it breaks at the far end. */
  private static double gain(Neighbors neighbors, int arm, Mates mates) {
    return arm < 0 ? 0 : neighbors.score(arm) - mates.score(arm);
  }
}
