package org.matchgrid.core.internal.solver.weighted;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;

/**
 * Finds the best pairs whatever the range of the weights, by solving for their leading bits first
 * (Gabow's scaling). It is the one treatment of offsets, stand-ins and weights that cannot be
 * taken.
 *
 * <p>Each round cuts the weights into whole units and a rest, and solves for the units without any
 * rounding. The rests can change a total by only so much. An entry with more slack than that is in
 * no optimum and goes, and a dearer price says no more than that its column must be matched. What
 * is left is small, so the next round has a far smaller unit.
 */
final class Refinement {
  /** Rests below this share of the chosen weights cannot change their sum. */
  private static final double NEGLIGIBLE = 0x1p-56;

  /** The rounds that go to small choices once the total is certain. */
  private static final int EXTRA_ROUNDS = 4;

  private final RowBlock weights;
  private final Control control;

  /** Units of so many bits keep every sum exact, and each round still gains some. */
  private final int bits;

  /** The entries that are left, with the part of each weight that no round has seen. */
  private RowBlock rests;

  /** What earlier rounds made of each entry's other part, in multiples of their unit. */
  private double[] base;

  private Refinement(RowBlock weights, Control control) {
    this.weights = weights;
    this.control = control;
    int rowBits = Integer.SIZE - Integer.numberOfLeadingZeros(weights.rows());
    bits = Math.max(49 - rowBits, rowBits + 12);
    rests = weights.withValues(weights.value().clone());
    base = new double[weights.entries()];
  }

  /** Returns the best pairs with no duals, or null if the time is up. */
  static @Nullable Solution solve(RowBlock weights, Goal goal, Control control) {
    Solution solution = Solution.open(weights.rows(), weights.columns());
    if (!goal.optional() && !SparseSolver.findCover(weights, solution, control)) {
      return null;
    }
    Parts.Step step = (entries, part) -> new Refinement(entries, control).run(part.pairs(), goal);
    return Parts.solve(weights, goal.optOut(), solution, step) == Outcome.DONE ? solution : null;
  }

  private Outcome run(Pairs best, Goal goal) {
    double largest = weights.census(0, weights.rows()).magnitude();
    int extraRounds = goal.weighting().isSigned() ? EXTRA_ROUNDS : 0;
    while (true) {
      double unit = Math.max(Double.MIN_VALUE, Math.scalb(1.0, Math.getExponent(largest) - bits));
      RowBlock units = takeUnits(unit);
      Solution round = Solution.open(weights.rows(), weights.columns());
      Outcome outcome = new FullSolver(units, true, round, true, control).solve(false);
      if (outcome != Outcome.DONE) {
        return outcome;
      }
      best.set(round.pairs());
      double sway = sway();
      if (sway == 0 || (sway <= NEGLIGIBLE * chosen(best, goal, false) && extraRounds-- == 0)) {
        return Outcome.DONE;
      }
      if (sway <= NEGLIGIBLE * chosen(best, goal, true)) {
        return Outcome.DONE;
      }
      double cap = Math.scalb(1.0, Math.getExponent(sway) + 2);
      keepWithin(cap, units, round, unit);
      largest = 2 * cap;
    }
  }

  /** Moves the whole units out of the rests, and returns the weights of a round. */
  private RowBlock takeUnits(double unit) {
    double[] rest = rests.value();
    double[] units = new double[rests.entries()];
    for (int e = 0; e < units.length; e++) {
      double taken = (double) (long) (rest[e] / unit);
      rest[e] -= taken * unit;
      units[e] = base[e] / unit + taken;
    }
    return rests.withValues(units);
  }

  /** Returns by how much the rests can make two totals differ. */
  private double sway() {
    double sum = 0;
    for (int i = 0; i < rests.rows(); i++) {
      sum += 2 * rests.census(i, i + 1).magnitude();
    }
    return sum;
  }

  /** Returns the sum of the chosen magnitudes or the least that is not 0, but for opting out. */
  private double chosen(Pairs pairs, Goal goal, boolean least) {
    DoubleStream magnitudes =
        IntStream.range(0, weights.rows())
            .mapToDouble(i -> weights.cell(i, pairs.columnOfRow()[i]))
            .filter(weight -> weight != 0 && weight != goal.optOut())
            .map(Math::abs);
    return least ? magnitudes.min().orElse(0) : Math.min(magnitudes.sum(), Double.MAX_VALUE);
  }

  private void keepWithin(double cap, RowBlock units, Solution round, double unit) {
    RowBuilder kept = new RowBuilder(rests.rows(), rests.columns(), 0);
    DoubleArrayList keptBase = new DoubleArrayList();
    for (int i = 0; i < rests.rows(); i++) {
      int mate = round.pairs().columnOfRow()[i];
      double profit = units.cell(i, mate) - round.price()[mate];
      for (int e = rests.start()[i]; e < rests.start()[i + 1]; e++) {
        double price = round.price()[rests.column()[e]];
        double slack = (profit + price - units.value()[e]) * unit;
        if (slack < cap) {
          kept.add(rests.column()[e], rests.value()[e]);
          keptBase.add((round.hasSpareColumns() ? Math.min(price * unit, cap) : 0) - slack);
        }
      }
      kept.endRow();
    }
    rests = kept.build();
    base = keptBase.elements();
  }
}
