package org.matchgrid.spike.internal.lu;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.ObjectArrays;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Gaussian elimination of the leading rows and columns of one front, in place.
 *
 * <p>Only the leading ones are complete, so only they can be pivots. A row whose best pivot is
 * small beside the rest of the row is left to the parent front, if that has room. A pivot that is
 * lost in rounding is replaced, so that the factors are always those of a regular matrix near the
 * given one. Rows take their updates a panel of pivots at a time, which keeps the panel in the
 * cache.
 */
final class DenseElimination {
  private static final int PANEL = 32;
  private static final int ROWS_A_TASK = 128;

  /** The least size of a pivot beside the rest of its row. */
  private static final double STABLE = 0.01;

  /** The least size of the diagonal, beside the best pivot, for which columns are not swapped. */
  private static final double DIAGONAL = 0.5;

  /**
   * A pivot below the first share of its original row is raised to the second. So is one that
   * cannot wait and is below the second share of its present row.
   */
  private static final double NEGLIGIBLE = 1e-14;

  private static final double PERTURBED = 1e-8;

  private final int[] rows;
  private final int[] columns;
  private final double[][] cells;
  private final int complete;

  /** How many pivots each row has been updated with. */
  private final int[] applied;

  private int pivots;
  private int perturbed;
  private double smallestPivot = Double.POSITIVE_INFINITY;

  DenseElimination(int[] rows, int[] columns, double[][] cells, int complete) {
    this.rows = rows;
    this.columns = columns;
    this.cells = cells;
    this.complete = complete;
    applied = new int[rows.length];
  }

  /**
   * Eliminates what it can.
   *
   * @param rowSize the largest magnitude in each row of the matrix
   * @param room how many complete rows may be left to the parent
   */
  Front run(double[] rowSize, int room, Control control) {
    int candidates = complete;
    while (pivots < candidates) {
      update(pivots);
      if (choosePivot(rowSize[rows[pivots]], complete - candidates < room)) {
        pivots++;
        if (pivots % PANEL == 0) {
          updateRest(control);
        }
      } else {
        candidates--;
        IntArrays.swap(rows, pivots, candidates);
        IntArrays.swap(applied, pivots, candidates);
        ObjectArrays.swap(cells, pivots, candidates);
      }
    }
    updateRest(control);
    return Front.pack(rows, columns, pivots, cells);
  }

  int perturbed() {
    return perturbed;
  }

  /** Returns the smallest pivot as a share of its original row, before any was replaced. */
  double smallestPivot() {
    return smallestPivot;
  }

  private boolean choosePivot(double size, boolean mayWait) {
    double[] row = cells[pivots];
    int best = largest(row, pivots, complete);
    double rest = complete < row.length ? Math.abs(row[largest(row, complete, row.length)]) : 0;
    if (mayWait && Math.abs(row[best]) < STABLE * rest) {
      return false;
    }
    if (Math.abs(row[pivots]) < DIAGONAL * Math.abs(row[best])) {
      IntArrays.swap(columns, pivots, best);
      for (double[] other : cells) {
        DoubleArrays.swap(other, pivots, best);
      }
    }
    smallestPivot = Math.min(smallestPivot, Math.abs(row[pivots]) / size);
    if (Math.abs(row[pivots]) <= Math.max(NEGLIGIBLE * size, PERTURBED * rest)) {
      row[pivots] = Math.copySign(PERTURBED * Math.max(size, rest), row[pivots]);
      perturbed++;
    }
    return true;
  }

  private static int largest(double[] row, int from, int to) {
    int best = from;
    double magnitude = Math.abs(row[from]);
    for (int j = from + 1; j < to; j++) {
      if (Math.abs(row[j]) > magnitude) {
        magnitude = Math.abs(row[j]);
        best = j;
      }
    }
    return best;
  }

  private void updateRest(Control control) {
    control.parallel(
        (cells.length - pivots + ROWS_A_TASK - 1) / ROWS_A_TASK,
        task -> {
          TimeUp.check(control);
          int from = pivots + task * ROWS_A_TASK;
          for (int i = from; i < Math.min(cells.length, from + ROWS_A_TASK); i++) {
            update(i);
          }
        });
  }

  /** Finds a row's multipliers for the pivots that it has not met, then updates its remainder. */
  private void update(int i) {
    double[] row = cells[i];
    for (int k = applied[i]; k < pivots; k++) {
      if (row[k] != 0) {
        double[] pivotRow = cells[k];
        double multiplier = row[k] / pivotRow[k];
        row[k] = multiplier;
        for (int j = k + 1; j < pivots; j++) {
          row[j] -= multiplier * pivotRow[j];
        }
      }
    }
    Kernels.subtract(row, row, cells, applied[i], pivots, pivots);
    applied[i] = pivots;
  }
}
