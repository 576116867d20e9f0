package org.matchgrid.partition.internal.pairing;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.ColumnMatcher;
import org.matchgrid.partition.internal.graph.Pacer;

/** A matching of columns as it grows, with all that a {@link Matcher} needs to grow it. */
public final class Mates {
  private final NeighborFinder finder;
  private final int[] order;
  private final SplittableRandom random;
  private final Control control;
  private final Pacer pacer;
  private final int[] mate;
  private final double[] score;
  private boolean stopped;
  private long searches;

  private Mates(NeighborFinder finder, int[] order, SplittableRandom random, Control control) {
    this.finder = finder;
    this.order = order;
    this.random = random;
    this.control = control;
    pacer = new Pacer(control);
    mate = new int[order.length];
    score = new double[order.length];
    Arrays.fill(mate, -1);
    stopped = control.shouldStop();
  }

  /** Runs a matcher with a finder, and returns the mate of each column, or -1. */
  public static int[] find(
      ColumnMatcher kind,
      NeighborFinder finder,
      int[] order,
      SplittableRandom random,
      Control control) {
    Matcher matcher =
        switch (kind) {
          case GREEDY -> new GreedyMatcher();
          case PGA -> new PathGrowingMatcher();
          case GPA -> new GlobalPathsMatcher();
          case ROMA -> new AugmentingMatcher();
        };
    Mates mates = new Mates(finder, order, random, control);
    matcher.match(mates);
    return mates.mate;
  }

  int columns() {
    return order.length;
  }

  int[] order() {
    return order;
  }

  NeighborFinder finder() {
    return finder;
  }

  SplittableRandom random() {
    return random;
  }

  /** Returns a column's mate, or -1. */
  int of(int column) {
    return mate[column];
  }

  /** Returns the score of a column's pair, and 0 if it has none. */
  double score(int column) {
    return score[column];
  }

  /** Fills in a column's neighbours. Past the time limit it has none, which ends every matcher. */
  void search(int column, Neighbors into) {
    into.begin(column);
    if (!stopped) {
      finder.find(column, into);
      stopped = pacer.stopAfter(into.work());
      if (++searches % 1024 == 0) {
        control.progress("pairing columns", searches, 0);
      }
    }
  }

  /** Makes a pair of two free columns, and takes them out of the finder. */
  void take(int column, int other, double pairScore) {
    pair(column, other, pairScore);
    finder.setPresent(column, false);
    finder.setPresent(other, false);
  }

  /** Makes a pair, and frees any former mates. The finder is left alone. */
  void pair(int column, int other, double pairScore) {
    link(column, other, pairScore);
    link(other, column, pairScore);
  }

  private void link(int column, int other, double pairScore) {
    int former = mate[column];
    if (former >= 0) {
      mate[former] = -1;
      score[former] = 0;
    }
    mate[column] = other;
    score[column] = pairScore;
  }
}
