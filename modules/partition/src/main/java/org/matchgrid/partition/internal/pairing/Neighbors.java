package org.matchgrid.partition.internal.pairing;

import java.util.function.IntToDoubleFunction;

/** The neighbours of one column with their scores: a sparse vector that is used again and again. */
public final class Neighbors {
  private final double[] score;
  private final int[] found;
  private int count;
  private int centre;
  private long work;

  public Neighbors(int columns) {
    score = new double[columns + 1];
    found = new int[columns + 1];
  }

  /** Forgets the last column's neighbours, and begins those of another. */
  public void begin(int column) {
    for (int k = 0; k < count; k++) {
      score[found[k]] = 0;
    }
    score[centre] = 0;
    count = 0;
    work = 0;
    centre = column;
    // Only a score of zero lists a column, so this keeps a column from being its own neighbour.
    score[column] = 1;
  }

  /** Raises one score. The amount may be zero only for a column that is listed already. */
  void add(int column, double amount) {
    if (score[column] == 0) {
      found[count++] = column;
    }
    score[column] += amount;
    work++;
  }

  /** The same for a stretch of an array, without the branch, which would seldom be predicted. */
  void add(int[] columns, int from, int to, double amount) {
    int listed = count;
    for (int e = from; e < to; e++) {
      int column = columns[e];
      double before = score[column];
      found[listed] = column;
      listed += Double.doubleToRawLongBits(before) == 0 ? 1 : 0;
      score[column] = before + amount;
    }
    count = listed;
    work += to - from + 1;
  }

  /** Multiplies each score by a factor for its column, and drops those that become zero. */
  public void scale(IntToDoubleFunction factor) {
    int kept = 0;
    for (int k = 0; k < count; k++) {
      int column = found[k];
      score[column] *= factor.applyAsDouble(column);
      if (score[column] > 0) {
        found[kept++] = column;
      }
    }
    count = kept;
  }

  int count() {
    return count;
  }

  int column(int place) {
    return found[place];
  }

  /** Returns the score of a neighbour, and 0 for any other column but the centre. */
  double score(int column) {
    return score[column];
  }

  /** Returns the entries that were read to find these neighbours. */
  public long work() {
    return work;
  }

  /** Returns the neighbour with the highest score, or -1. The finder settles ties. */
  public int best(NeighborFinder finder) {
    int best = -1;
    double highest = 0;
    for (int k = 0; k < count; k++) {
      int column = found[k];
      if (score[column] >= highest && (score[column] > highest || finder.prefers(column, best))) {
        best = column;
        highest = score[column];
      }
    }
    return best;
  }
}
