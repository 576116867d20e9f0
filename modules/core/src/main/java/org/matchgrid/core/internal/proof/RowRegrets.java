package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.SparseRows;

/**
 * The pass behind a {@link Gap} in its usual case: sparse rows, a cover of just the matched rows,
 * and no opting out. A row then needs to know only the prices, so one reading also finds the weight
 * of its pair, in a third of the time that {@link Regrets} takes on short rows.
 *
 * @param price finite and not negative
 */
record RowRegrets(int[] columnOfRow, double[] price, double sign) implements Pass<RowRegrets.Runs> {
  /** The rows whose weights are held at once, where these have to be worked out. */
  private static final int RUN = 1 << 10;

  /** What all rows and columns add to the gap, and the weight of each row's pair. */
  record Total(double sum, double worst, double[] held) {}

  /** The same for consecutive rows. */
  private record Run(int firstRow, double sum, double worst, double[] held)
      implements Serializable {}

  /** What has been read so far. */
  record Runs(List<Run> all) implements Serializable {}

  /** Returns the terms of all rows and columns, or null if this is not the usual case. */
  static @Nullable Total of(Spread spread, Goal goal, Solution solution) {
    if (!spread.shape().listed() || goal.optional() || solution.cover().hasColumns()) {
      return null;
    }
    double[] terms = new double[2];
    int[] columnOfRow = solution.pairs().columnOfRow();
    if (!addFreeColumns(solution, terms) || !addFreeRows(solution, terms)) {
      return null;
    }
    double[] held = new double[solution.rows()];
    for (Run run : spread.read(new RowRegrets(columnOfRow, solution.price(), spread.sign())).all) {
      System.arraycopy(run.held, 0, held, run.firstRow, run.held.length);
      add(terms, run.sum, run.worst);
    }
    return new Total(terms[0], terms[1], held);
  }

  private static void add(double[] terms, double sum, double worst) {
    terms[0] += sum;
    terms[1] = worst > terms[1] ? worst : terms[1];
  }

  /** Returns false if a price is negative or not finite. */
  private static boolean addFreeColumns(Solution solution, double[] terms) {
    double[] price = solution.price();
    int[] rowOfColumn = solution.pairs().rowOfColumn();
    for (int j = 0; j < price.length; j++) {
      if (!(price[j] >= 0 && price[j] <= Double.MAX_VALUE)) {
        return false;
      }
      if (rowOfColumn[j] < 0 && price[j] > 0) {
        add(terms, price[j], price[j]);
      }
    }
    return true;
  }

  /** Returns false unless the cover is the matched rows, and the others' duals are finite. */
  private static boolean addFreeRows(Solution solution, double[] terms) {
    boolean[] covered = solution.cover().row();
    int[] columnOfRow = solution.pairs().columnOfRow();
    for (int i = 0; i < covered.length; i++) {
      if (columnOfRow[i] < 0 || !covered[i]) {
        if (columnOfRow[i] >= 0 || covered[i] || !Double.isFinite(solution.profit()[i])) {
          return false;
        }
        add(terms, Math.max(0, solution.profit()[i]), 0);
      }
    }
    return true;
  }

  @Override
  public Reader<Runs> open() {
    return this::read;
  }

  private Runs read(Rows block, int from, int to) {
    List<Run> runs = new ArrayList<>();
    for (int first = from, end; first < to; first = end) {
      end = first + Math.min(RUN, to - first);
      runs.add(run(((SparseRows) block).listed(first, end), first, end));
    }
    return new Runs(runs);
  }

  private Run run(RowBlock block, int from, int to) {
    int[] start = block.start();
    double[] held = new double[to - from];
    double sum = 0;
    double worst = 0;
    for (int i = from, local = from - block.firstRow(); i < to; i++, local++) {
      double regret;
      if (columnOfRow[i] < 0) {
        // The row is outside the cover, so it must have no entry.
        regret = block.census(i, i + 1).entries() == 0 ? 0 : Double.POSITIVE_INFINITY;
      } else {
        int own = find(block.column(), start[local], start[local + 1], columnOfRow[i]);
        double weight = sign * (own < 0 ? Double.POSITIVE_INFINITY : block.value()[own]);
        held[i - from] = weight;
        regret = regret(block, start[local], start[local + 1], weight, price[columnOfRow[i]]);
      }
      sum += regret;
      worst = regret > worst ? regret : worst;
    }
    return new Run(from, sum, worst, held);
  }

  /** Returns a column's entry, or -1. Reading on is cheaper than a branch on where it is. */
  private static int find(int[] column, int from, int to, int wanted) {
    int found = 0;
    for (int e = from; e < to; e++) {
      found |= (e + 1) & (((column[e] ^ wanted) - 1) >> 31);
    }
    return found - 1;
  }

  private double regret(RowBlock block, int from, int to, double ownWeight, double ownPrice) {
    if (Double.isInfinite(ownWeight)) {
      return Double.POSITIVE_INFINITY;
    }
    int[] column = block.column();
    double[] cell = block.value();
    double regret = 0;
    for (int e = from; e < to; e++) {
      double weight = sign * cell[e];
      if (Gap.mayExceed(weight, price[column[e]], ownWeight, ownPrice) && Double.isFinite(weight)) {
        regret = Math.max(regret, Gap.excess(weight, price[column[e]], ownWeight, ownPrice));
      }
    }
    return regret;
  }

  @Override
  public Runs merge(Runs left, Runs right) {
    left.all.addAll(right.all);
    return left;
  }

  @Override
  public boolean canStop(Rows block) {
    return false;
  }
}
