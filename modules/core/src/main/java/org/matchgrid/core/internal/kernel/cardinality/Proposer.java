package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * One thread's work for the rows or for the columns in a round of {@link KarpSipser}. Where several
 * share a side, they count its degrees without locks: a lost count can cost a good choice, never a
 * valid one.
 */
final class Proposer {
  /**
   * The rows or the columns.
   *
   * @param index 0 for the rows and 1 for the columns
   * @param degree the number of free neighbours
   */
  record Side(int index, Pattern pattern, int[] mate, int[] degree) {}

  /** Who is matched, as bits, and who was matched in the last round, both by side. */
  static final class Ledger {
    private final int[][] matched;
    private final IntArrayList[] leaving = {new IntArrayList(), new IntArrayList()};

    Ledger(int rows, int columns) {
      matched = new int[][] {Bits.none(rows), Bits.none(columns)};
    }

    int newPairs() {
      return leaving[0].size();
    }

    /** Takes the proposals whose ends are both still free. The next round writes their mates. */
    void accept(Proposer[] proposers) {
      leaving[0].clear();
      leaving[1].clear();
      for (Proposer proposer : proposers) {
        int[] ends = proposer.proposals.elements();
        int rowAt = proposer.side.index;
        for (int k = 0, size = proposer.proposals.size(); k < size; k += 2) {
          int i = ends[k + rowAt];
          int j = ends[k + 1 - rowAt];
          if (Bits.get(matched[0], i) + Bits.get(matched[1], j) == 0) {
            Bits.add(matched[0], i);
            Bits.add(matched[1], j);
            leaving[0].add(i);
            leaving[1].add(j);
          }
        }
      }
    }
  }

  private final Side side;
  private final Ledger ledger;
  private final int[] ownMatched;
  private final int[] otherMatched;
  private final int part;
  private final int parts;
  private final Neighbours ofOwn;
  private final Neighbours ofOther;
  private final int[] waiting = new int[Neighbours.BATCH];
  private int waitingCount;

  /** A vertex of this side and its choice, in turn. */
  private final IntArrayList proposals = new IntArrayList();

  Proposer(Side side, Side other, Ledger ledger, int part, int parts) {
    this.side = side;
    this.ledger = ledger;
    this.part = part;
    this.parts = parts;
    ownMatched = ledger.matched[side.index];
    otherMatched = ledger.matched[other.index];
    ofOwn = new Neighbours(side.pattern);
    ofOther = new Neighbours(other.pattern);
  }

  private int cut(int count, int at) {
    return (int) ((long) count * at / parts);
  }

  /** Counts all neighbours, and lets the vertices with one propose. */
  void countDegrees() {
    int end = cut(side.degree.length, part + 1);
    for (int v = cut(side.degree.length, part); v < end; v++) {
      side.degree[v] = side.pattern.length(v);
      enlist(v, side.degree[v] == 1 ? 1 : 0);
    }
    propose();
  }

  /** Lets one of so many shares of the vertices propose. */
  void choose(int share, int shares) {
    proposals.clear();
    int end = cut(side.degree.length, part + 1);
    for (int v = cut(side.degree.length, part) + share; v < end; v += shares) {
      enlist(v, -side.degree[v] >>> 31);
    }
    propose();
  }

  /**
   * Records the last round's pairs, and lets the vertices that they leave one neighbour propose.
   */
  void lowerDegrees() {
    proposals.clear();
    int[] own = ledger.leaving[side.index].elements();
    int[] others = ledger.leaving[1 - side.index].elements();
    int end = cut(ledger.newPairs(), part + 1);
    for (int from = cut(ledger.newPairs(), part); from < end; from += Neighbours.BATCH) {
      int to = Math.min(end, from + Neighbours.BATCH);
      for (int k = from; k < to; k++) {
        side.mate[own[k]] = others[k];
      }
      int entries = ofOther.gather(others, from, to);
      int singles = lower(ofOther.items, entries);
      for (int k = 0; k < singles; k++) {
        enlist(ofOther.items[k], 1);
      }
    }
    propose();
  }

  /** Lowers the degrees of the listed vertices and keeps those that fall to 1. */
  private int lower(int[] vertices, int count) {
    int[] degree = side.degree;
    for (int k = 0; k < count; k++) {
      int left = --degree[vertices[k]];
      vertices[k] |= -(left ^ 1) >> 31;
    }
    return Neighbours.dropNegative(vertices, 0, count);
  }

  /** Lets a vertex propose if it is free and {@code wanted} is 1. */
  private void enlist(int v, int wanted) {
    waiting[waitingCount] = v;
    waitingCount += wanted & ~Bits.get(ownMatched, v);
    if (waitingCount == waiting.length) {
      propose();
    }
  }

  /** Finds a free neighbour for each waiting vertex; like rows start at different places. */
  private void propose() {
    ofOwn.gather(waiting, 0, waitingCount);
    int[] items = ofOwn.items;
    for (int k = 0; k < waitingCount; k++) {
      int first = ofOwn.offset[k];
      int length = ofOwn.offset[k + 1] - first;
      int at = (int) ((Integer.toUnsignedLong(waiting[k] * 0x9E3779B9) * length) >>> 32);
      for (int tried = 0; tried < length; tried++, at = at + 1 == length ? 0 : at + 1) {
        if (!Bits.has(otherMatched, items[first + at])) {
          proposals.add(waiting[k]);
          proposals.add(items[first + at]);
          break;
        }
      }
    }
    waitingCount = 0;
  }
}
