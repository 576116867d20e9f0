package org.matchgrid.core;

import java.util.List;
import java.util.Optional;

/** Pairs of a row and a column, no two of which share either. Do not implement it. */
public interface Matching extends Result {
  /** Stands for the mate of a row or column that has none. */
  int UNMATCHED = -1;

  /** Returns the number of rows of the matrix. */
  int rows();

  /** Returns the number of columns of the matrix. */
  int columns();

  /** Returns the number of entries that could be matched. */
  long entries();

  /** Returns the number of pairs. */
  int matched();

  /** Returns each row's column, or {@link #UNMATCHED}. */
  int[] columnOfRow();

  /** Returns each column's row, or {@link #UNMATCHED}. */
  int[] rowOfColumn();

  /**
   * Returns {@link #columnOfRow} completed to a permutation, as a factorisation needs it: the free
   * rows take the free columns in ascending order. A rectangular matrix counts as padded to a
   * square one with empty rows or columns.
   */
  default int[] permutation() {
    int[] columnOfRow = columnOfRow();
    int[] rowOfColumn = rowOfColumn();
    int[] permutation = new int[Math.max(rows(), columns())];
    int free = 0;
    for (int row = 0; row < permutation.length; row++) {
      if (row < columnOfRow.length && columnOfRow[row] != UNMATCHED) {
        permutation[row] = columnOfRow[row];
      } else {
        while (free < rowOfColumn.length && rowOfColumn[free] != UNMATCHED) {
          free++;
        }
        permutation[row] = free++;
      }
    }
    return permutation;
  }

  /** Returns the objective's value for these pairs. */
  double objective();

  /** Returns whether the matching is proved optimal; {@link #certificate} then holds the proof. */
  boolean optimal();

  /**
   * Returns a value that the optimum does not beat: the objective itself when that is optimal, and
   * infinite when nothing is known.
   */
  double bound();

  /**
   * Returns the most by which a matching of as many pairs can be better. It is worked out from the
   * duals without trusting them, and holds whatever rounding did. Under a maximum cost it applies
   * to the total that counts that cost for each pair that is lacking.
   *
   * <p>A matching is {@link #optimal} if its gap is under 1 where the weights are whole numbers
   * whose matched magnitudes add up to less than 2^53, so that it is exact; and otherwise if its
   * gap is at most 1e-13 of that sum, to which a product adds 1 for each pair.
   */
  default double gap() {
    return Math.abs(bound() - objective());
  }

  /** Returns the proof of an optimal matching. */
  Optional<Certificate> certificate();

  /**
   * Returns the scaling that the exact method and the auction give with {@link Objective#PRODUCT},
   * where one fits a double.
   */
  Optional<Scaling> scaling();

  /** Returns the pivots that {@link MatchOptions#withSymmetric} asks for. */
  default Optional<Pivots> pivots() {
    return Optional.empty();
  }

  /** Returns why the smaller side cannot be fully matched, where that is proved. */
  Optional<Shortage> shortage();

  /** Returns sentences on anything unusual, such as why there is no scaling. */
  List<String> notes();
}
