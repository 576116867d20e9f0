package org.matchgrid.core.internal.solver.weighted;

import java.util.Arrays;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Restates any sparse problem as one or two in which every row is matched. The cover splits it: the
 * covered rows go with the uncovered columns, and the covered columns, as rows, with the uncovered
 * rows. Where a vertex of the cover may opt out, it gets a column of its own for that.
 */
final class Parts {
  private Parts() {}

  /** Solves a part in place. */
  @FunctionalInterface
  interface Step {
    Outcome solve(RowBlock weights, Solution part);
  }

  /** Runs a step on each part, and takes the pairs and duals that it leaves into the solution. */
  static Outcome solve(RowBlock weights, double optOut, Solution solution, Step step) {
    Cover cover = solution.cover();
    if (optOut == Double.NEGATIVE_INFINITY && cover.isSmallerSide()) {
      return solution.rows() <= solution.columns()
          ? step.solve(weights, solution)
          : step.solve(weights.transposed(), solution.transposed());
    }
    Outcome outcome = Outcome.DONE;
    for (boolean covered : new boolean[] {true, false}) {
      int[] rows = Cover.indices(cover.row(), covered);
      int[] columns = Cover.indices(cover.column(), !covered);
      if (outcome == Outcome.DONE && (covered ? rows : columns).length > 0) {
        RowBlock part = within(weights, rows, columns);
        outcome =
            covered
                ? solvePart(part, optOut, solution, rows, columns, step)
                : solvePart(part.transposed(), optOut, solution.transposed(), columns, rows, step);
      }
    }
    return outcome;
  }

  private static Outcome solvePart(
      RowBlock weights, double optOut, Solution whole, int[] rows, int[] columns, Step step) {
    if (columns.length == whole.columns() && optOut == Double.NEGATIVE_INFINITY) {
      return solveRows(weights, whole, rows, step);
    }
    Solution part = whole.picked(rows, columns);
    RowBlock entries = weights;
    if (optOut > Double.NEGATIVE_INFINITY) {
      entries = withOptingOut(weights, optOut);
      part =
          new Solution(
              Pairs.of(part.pairs().columnOfRow(), entries.columns()),
              part.profit(),
              Arrays.copyOf(part.price(), entries.columns()),
              Cover.allRows(rows.length, entries.columns()));
    }
    Outcome outcome = step.solve(entries, part);
    whole.embed(part, rows, columns);
    return outcome;
  }

  /** A part that has all columns can work on their prices as they are. */
  private static Outcome solveRows(RowBlock weights, Solution whole, int[] rows, Step step) {
    int[] mates = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      mates[k] = whole.pairs().columnOfRow()[rows[k]];
    }
    Solution part =
        new Solution(
            Pairs.of(mates, whole.columns()),
            Vectors.picked(whole.profit(), rows),
            whole.price(),
            Cover.allRows(rows.length, whole.columns()));
    Outcome outcome = step.solve(weights, part);
    Arrays.fill(whole.pairs().columnOfRow(), -1);
    Arrays.fill(whole.pairs().rowOfColumn(), -1);
    for (int k = 0; k < rows.length; k++) {
      whole.profit()[rows[k]] = part.profit()[k];
      if (mates[k] >= 0) {
        whole.pairs().link(rows[k], mates[k]);
      }
    }
    return outcome;
  }

  private static RowBlock within(RowBlock matrix, int[] rows, int[] columns) {
    if (rows.length == matrix.rows() && columns.length == matrix.columns()) {
      return matrix;
    }
    int most = Arrays.stream(rows).map(i -> matrix.start()[i + 1] - matrix.start()[i]).sum();
    if (most == matrix.entries() && columns.length == matrix.columns()) {
      // Only empty rows are left out, so the entries stay where they are.
      int[] start = new int[rows.length + 1];
      Arrays.setAll(start, k -> k < rows.length ? matrix.start()[rows[k]] : most);
      return new RowBlock(0, columns.length, start, matrix.column(), matrix.value());
    }
    int[] place = Pairs.of(columns, matrix.columns()).rowOfColumn();
    RowBuilder part = new RowBuilder(rows.length, columns.length, most);
    for (int i : rows) {
      for (int e = matrix.start()[i]; e < matrix.start()[i + 1]; e++) {
        if (place[matrix.column()[e]] >= 0) {
          part.add(place[matrix.column()[e]], matrix.value()[e]);
        }
      }
      part.endRow();
    }
    return part.build();
  }

  /** Gives each row a column of its own, and drops the entries that are worse than that. */
  private static RowBlock withOptingOut(RowBlock weights, double optOut) {
    int rows = weights.rows();
    RowBuilder all = new RowBuilder(rows, weights.columns() + rows, weights.entries() + rows);
    for (int i = 0; i < rows; i++) {
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        if (weights.value()[e] >= optOut) {
          all.add(weights.column()[e], weights.value()[e]);
        }
      }
      all.add(weights.columns() + i, optOut);
      all.endRow();
    }
    return all.build();
  }
}
