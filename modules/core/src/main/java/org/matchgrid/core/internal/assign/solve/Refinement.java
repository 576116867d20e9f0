package org.matchgrid.core.internal.assign.solve;

import java.util.Arrays;
import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.table.Table;
import org.matchgrid.core.internal.match.Proof;

/**
 * Recovers small costs that huge duals have drowned, as when one row must take a cost of 1e12 and
 * the rest choose among costs of 1e-12.
 *
 * <p>Taking the duals off the weights, in twice the precision of a double, leaves a table with the
 * same best assignments in which every cell that matters is tiny. That table is solved in turn,
 * until rounding is far below the smallest chosen cost. A vertex that might stay unassigned keeps a
 * little of its dual, more than all rounding together, so that whoever had to be assigned still is.
 */
final class Refinement {
  /** Duals up to so many times the smallest chosen cost leave enough of its digits. */
  private static final double HARMLESS = 0x1p28;

  /** The share of the largest dual by which a row's choice may be wrong. */
  private static final double ERROR = 0x1p-43;

  /** Below this share of the first duals, two doubles no longer hold what has been taken off. */
  private static final double FINEST = 0x1p-58;

  private static final int MOST_ROUNDS = 4;

  private final Table table;
  private final double sign;
  private final Taken row;
  private final Taken column;

  private Refinement(Table table, double sign) {
    this.table = table;
    this.sign = sign;
    row = new Taken(new double[table.rows()], new double[table.rows()]);
    column = new Taken(new double[table.columns()], new double[table.columns()]);
  }

  static Answer solve(Table table, Goal goal, Kernel kernel) {
    Answer answer = kernel.solve(table, goal);
    Proof proof = answer.proof();
    if (proof == null || size(answer, proof) <= HARMLESS * smallestChosen(table, answer)) {
      return answer;
    }
    return new Refinement(table, goal.sign()).refine(answer, proof, goal, kernel);
  }

  private Answer refine(Answer first, Proof firstProof, Goal goal, Kernel kernel) {
    Goal reduced = goal.optional() ? Goal.largest().orElse(0) : Goal.largest();
    double floor = goal.optional() ? goal.optOut() : 0;
    boolean wide = table.rows() <= table.columns();
    Answer best = first;
    Proof proof = firstProof;
    double size = size(first, proof);
    double finest = FINEST * size;
    for (int round = 0; round < MOST_ROUNDS && size > finest; round++) {
      double kept = 4 * (first.pairs().size() + 1.0) * ERROR * size;
      row.take(proof.u(), proof.cover().row(), wide ? floor : 0, kept);
      column.take(proof.v(), proof.cover().column(), wide ? 0 : floor, kept);
      floor = 0;
      Answer next = kernel.solve(table.mapped((i, j, cell) -> left(i, j, cell, 4 * kept)), reduced);
      proof = next.proof();
      if (proof == null) {
        return Answer.unproved(best.pairs());
      }
      best =
          Answer.proved(
              next.pairs(), new Proof(proof.cover(), row.plus(proof.u()), column.plus(proof.v())));
      size = Math.max(kept, size(next, proof));
      if (size <= HARMLESS * smallestChosen(table, best)) {
        break;
      }
    }
    return best;
  }

  /** Returns what is left of a cell's weight; beyond a limit, how much makes no difference. */
  private double left(int i, int j, double cell, double limit) {
    double duals = row.high[i] + column.high[j];
    double lost = lost(row.high[i], column.high[j], duals);
    double rest = sign * cell - duals;
    double weight = rest + (lost(sign * cell, -duals, rest) - (lost + row.low[i] + column.low[j]));
    return Math.max(-limit, Math.min(limit, weight));
  }

  /** Returns exactly what rounding took from {@code sum = a + b} (Knuth). */
  private static double lost(double a, double b, double sum) {
    double partOfB = sum - a;
    return (a - (sum - partOfB)) + (b - partOfB);
  }

  /** Returns the largest dual of an assigned vertex. */
  private static double size(Answer answer, Proof proof) {
    int[] mate = answer.pairs().columnOfRow();
    double size = 0;
    for (int i = 0; i < mate.length; i++) {
      if (mate[i] >= 0) {
        size = Math.max(size, Math.abs(proof.u()[i]) + Math.abs(proof.v()[mate[i]]));
      }
    }
    return size;
  }

  /** A zero tells nothing of the scale of its rivals, and counts as 1. */
  private static double smallestChosen(Table table, Answer answer) {
    double smallest = Double.POSITIVE_INFINITY;
    int[] mate = answer.pairs().columnOfRow();
    for (int i = 0; i < mate.length; i++) {
      double cell = mate[i] < 0 ? smallest : Math.abs(table.get(i, mate[i]));
      smallest = Math.min(smallest, cell == 0 ? 1 : cell);
    }
    return smallest;
  }

  /** What has been taken off one side's weights, each amount as the sum of two doubles. */
  private record Taken(double[] high, double[] low) {
    void take(double[] duals, boolean[] covered, double floor, double kept) {
      for (int k = 0; k < high.length; k++) {
        double amount = covered[k] ? duals[k] : Math.max(floor, duals[k] - kept);
        double sum = high[k] + amount;
        low[k] += lost(high[k], amount, sum);
        high[k] = sum;
      }
    }

    double[] plus(double[] duals) {
      double[] total = new double[duals.length];
      Arrays.setAll(total, k -> high[k] + (low[k] + duals[k]));
      return total;
    }
  }
}
