package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.testing.SimulatedGrid;

/** Generated tables, and oracles that share nothing with the solvers. */
final class Problems {
  static final double NEVER = Double.POSITIVE_INFINITY;
  static final RunOptions LOCAL = RunOptions.defaults();

  /** Even a tiny table goes through the auction and the exact finish here. */
  static final RunOptions GRID = LOCAL.withEngine(new SimulatedGrid());

  private Problems() {}

  static double[][] table(int rows, int columns, CostFunction cell) {
    double[][] cells = new double[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        cells[i][j] = cell.cost(i, j);
      }
    }
    return cells;
  }

  /** Returns up to 6 by 6 signed integers, often with ties and forbidden pairs. */
  static double[][] tiny(Random random) {
    double forbidden = random.nextInt(4) * 0.22;
    int range = random.nextBoolean() ? 4 : 100;
    return table(
        1 + random.nextInt(6),
        1 + random.nextInt(6),
        (i, j) -> random.nextDouble() < forbidden ? NEVER : random.nextInt(range) - range / 4);
  }

  static AssignOptions anyOptions(Random random) {
    AssignOptions options = AssignOptions.defaults().withMaximize(random.nextBoolean());
    return random.nextInt(3) == 0 ? options.withMaxCost(random.nextInt(30) - 3) : options;
  }

  /** Returns the same costs as a table, as a sparse matrix and as a function. */
  static List<Costs> forms(double[][] cells) {
    return List.of(
        Costs.of(cells),
        Costs.of(SparseMatrix.from(DenseMatrix.of(cells))),
        Costs.computed(cells.length, cells[0].length, (i, j) -> cells[i][j]));
  }

  /**
   * Returns exactly what a solver minimises: the pairs, and a maximum cost for each one lacking.
   */
  static BigDecimal loss(Costs costs, AssignOptions options, int[] columnOfRow) {
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < columnOfRow.length; i++) {
      double cost = columnOfRow[i] < 0 ? options.maxCost().orElse(0) : costs.get(i, columnOfRow[i]);
      total = total.add(new BigDecimal(cost));
    }
    return options.maximize() ? total.negate() : total;
  }

  /** Returns the loss of every admissible assignment, ascending, by brute force. */
  static List<BigDecimal> allLosses(Costs costs, AssignOptions options) {
    List<int[]> all = new ArrayList<>();
    extend(costs, options, new int[costs.rows()], 0, 0, all);
    long most = all.stream().mapToLong(Problems::pairs).max().orElseThrow();
    return all.stream()
        .filter(mates -> options.maxCost().isPresent() || pairs(mates) == most)
        .map(mates -> loss(costs, options, mates))
        .sorted()
        .toList();
  }

  private static long pairs(int[] mates) {
    return Arrays.stream(mates).filter(j -> j >= 0).count();
  }

  private static void extend(
      Costs costs, AssignOptions options, int[] mates, int row, int used, List<int[]> all) {
    if (row == mates.length) {
      all.add(mates.clone());
      return;
    }
    mates[row] = -1;
    extend(costs, options, mates, row + 1, used, all);
    for (int j = 0; j < costs.columns(); j++) {
      double cost = costs.get(row, j);
      double limit = options.maxCost().orElse(cost);
      boolean allowed =
          Double.isFinite(cost) && (options.maximize() ? cost >= limit : cost <= limit);
      if (allowed && (used >> j & 1) == 0) {
        mates[row] = j;
        extend(costs, options, mates, row + 1, used | 1 << j, all);
      }
    }
  }

  /** Solves, and checks the certificate against every cell. */
  static Matching proved(Costs costs, AssignOptions options, RunOptions run) {
    Matching result = Assignments.assign(costs, options, run);
    assertThat(result.optimal()).isTrue();
    assertThat(Verifier.verify(costs, options, result).reason()).isEqualTo("proved optimal");
    return result;
  }

  static Matching proved(Costs costs) {
    return proved(costs, AssignOptions.defaults(), LOCAL);
  }
}
