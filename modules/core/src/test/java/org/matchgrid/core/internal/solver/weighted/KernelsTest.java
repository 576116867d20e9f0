package org.matchgrid.core.internal.solver.weighted;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.kernel.bid.Auction;
import org.matchgrid.core.internal.kernel.bid.Outbidding;
import org.matchgrid.core.internal.kernel.path.Reduction;
import org.matchgrid.core.internal.kernel.path.Slackness;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.proof.Mending;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** What each step of the exact solver promises the next. */
class KernelsTest {
  private static final int SIDE = 70;
  private static final int ROWS = SIDE * SIDE;
  private static final double UNIT = 0x1p-24;

  private RowBlock weights;

  @Test
  void outbiddingMatchesMoreRowsAndKeepsComplementarySlackness() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      int range = seed % 2 == 0 ? 5 : 1 << 20;
      Solution solution = mesh(() -> 1 + random.nextInt(range));
      int before = solution.pairs().size();
      Outbidding.run(weights, solution);
      assertThat(solution.pairs().size()).isGreaterThan(before);
      assertThat(shortfalls(solution)).containsOnly(0);
      double[] profit = solution.profit().clone();
      Slackness.release(weights, solution, 0, Control.serial());
      for (int i = 0; i < ROWS; i++) {
        boolean matched = solution.pairs().columnOfRow()[i] >= 0;
        assertThat(profit[i] - solution.profit()[i]).isBetween(0.0, matched ? 0.0 : range);
      }
    }
  }

  @Test
  void anAuctionInWhichColumnsBidEndsWithinEpsilonOfEveryRowsBest() {
    int lowered = 0;
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Solution solution = mesh(() -> 1 + random.nextDouble());
      double[] before = solution.price().clone();
      long epsilon = bid(solution, 1 + seed % 3);
      assertThat(solution.pairs().size()).isEqualTo(ROWS);
      assertThat(Arrays.stream(shortfalls(solution)).max().orElseThrow())
          .isLessThanOrEqualTo((double) (epsilon + 1) * UNIT);
      for (int j = 0; j < ROWS; j++) {
        lowered += solution.price()[j] < before[j] ? 1 : 0;
      }
    }
    assertThat(lowered).as("prices that fell, which takes a column's bid").isPositive();
  }

  @Test
  void weightsThatDependOnTheColumnAloneStartAtTheirOptimalPrices() {
    mesh(() -> 1);
    double[] byColumn = Arrays.stream(weights.column()).mapToDouble(j -> j + 1).toArray();
    weights = weights.withValues(byColumn);
    Solution solution = Solution.open(ROWS, ROWS);
    assertThat(Reduction.run(weights, solution, Control.serial())).isTrue();
    assertThat(Slackness.tightEntries(weights, solution).entries()).isEqualTo(weights.entries());
  }

  @Test
  void aColumnWithoutEntriesDoesNotBid() {
    Random random = new Random(1);
    mesh(() -> 1 + random.nextDouble());
    RowBlock square = weights;
    int[] start = Arrays.copyOf(square.start(), ROWS + 2);
    int[] column = Arrays.copyOf(square.column(), square.entries() + 1);
    start[ROWS + 1] = column.length;
    weights =
        new RowBlock(0, ROWS + 1, start, column, Arrays.copyOf(square.value(), column.length));
    Solution solution = Solution.open(ROWS + 1, ROWS + 1);
    Slackness.release(weights, solution, 0, Control.serial());
    Auction auction = auction(solution);
    assertThat(auction.bid(1 << 22, 60)).isEqualTo(Outcome.OVER_BUDGET);
    auction.close();
    assertThat(solution.pairs().rowOfColumn()[ROWS]).isEqualTo(-1);
    assertThat(solution.price()[ROWS]).isZero();
  }

  @Test
  void mendingKeepsThePairsThatTiesLeftShortOfTheirBest() {
    Random random = new Random(2);
    Solution solution = mesh(() -> Math.log(2 + random.nextInt(3)));
    bid(solution, 7);
    assertThat(Arrays.stream(shortfalls(solution)).filter(behind -> behind > 1e-12))
        .hasSizeGreaterThan(ROWS / 10);
    mend(solution);
    assertThat(Arrays.stream(shortfalls(solution)).max().orElseThrow()).isLessThan(1e-12);
    assertThat(solution.pairs().size()).isEqualTo(ROWS);
  }

  @Test
  void mendingEndsOnPairsThatAreNotTheBest() {
    weights = RowBlock.of(SparseMatrix.of(new double[][] {{1, 2}, {2, 1}}));
    Solution solution = Solution.open(2, 2);
    solution.pairs().link(0, 0);
    solution.pairs().link(1, 1);
    mend(solution);
    Slackness.release(weights, solution, 0, Control.serial());
    assertThat(solution.pairs().size()).isLessThan(2);
  }

  private Auction auction(Solution solution) {
    Control control = Control.serial();
    Zones zones = new Zones(weights, false, control);
    return new Auction(weights, solution, zones, UNIT, Double.POSITIVE_INFINITY, control);
  }

  /** Runs so many phases of an auction, and returns the last epsilon. */
  private long bid(Solution solution, int phases) {
    Auction auction = auction(solution);
    long epsilon = 1 << 20;
    for (int phase = 0; phase < phases; phase++) {
      if (phase > 0) {
        auction.nextPhase(epsilon, epsilon / 5);
        epsilon /= 5;
      }
      assertThat(auction.bid(epsilon, 1000)).isEqualTo(Outcome.DONE);
    }
    auction.close();
    return epsilon;
  }

  /** Returns a reduced solution on a five-point stencil, whose augmenting paths are long. */
  private Solution mesh(DoubleSupplier weight) {
    SparseMatrix.Builder builder = SparseMatrix.builder(ROWS, ROWS);
    for (int i = 0; i < ROWS; i++) {
      for (int step : new int[] {-SIDE, -1, 0, 1, SIDE}) {
        builder.add(i, Math.floorMod(i + step, ROWS), weight.getAsDouble());
      }
    }
    weights = RowBlock.of(builder.build());
    Solution solution = Solution.open(ROWS, ROWS);
    assertThat(Reduction.run(weights, solution, Control.serial())).isTrue();
    return solution;
  }

  /** Returns by how much each matched row would rather have another column. */
  private double[] shortfalls(Solution solution) {

    double[] behind = new double[solution.rows()];
    for (int i = 0; i < behind.length; i++) {
      int mate = solution.pairs().columnOfRow()[i];
      if (mate >= 0) {
        assertThat(solution.pairs().rowOfColumn()[mate]).isEqualTo(i);
        double own = weights.value()[weights.find(i, mate)] - solution.price()[mate];
        for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
          double gain = weights.value()[e] - solution.price()[weights.column()[e]];
          behind[i] = Math.max(behind[i], gain - own);
        }
      }
    }
    return behind;
  }

  private void mend(Solution solution) {
    Mending.Tolerance rounding = new Mending.Tolerance(0, Slackness.ROUNDING / 2);
    Mending.run(weights, solution, Double.NEGATIVE_INFINITY, rounding, 16, Control.serial());
  }
}
