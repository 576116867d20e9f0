package org.matchgrid.core.internal.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.matrix.RowBlock;

/** What each step of the exact solver promises the next. */
class MarketTest {
  private static final int SIDE = 70;
  private static final int ROWS = SIDE * SIDE;
  private static final double UNIT = 0x1p-24;

  @Test
  void outbiddingMatchesMoreRowsAndLeavesTheMarketSettled() {
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      int range = seed % 2 == 0 ? 5 : 1 << 20;
      Market market = mesh(() -> 1 + random.nextInt(range));
      int before = market.pairs().size();
      Outbidding.run(market);
      assertThat(market.pairs().size()).isGreaterThan(before);
      assertThat(shortfalls(market)).containsOnly(0);
      double[] profit = market.profit().clone();
      Settling.release(market, 0, Control.serial());
      for (int i = 0; i < ROWS; i++) {
        boolean matched = market.pairs().columnOfRow()[i] >= 0;
        assertThat(profit[i] - market.profit()[i]).isBetween(0.0, matched ? 0.0 : range);
      }
    }
  }

  @Test
  void anAuctionInWhichColumnsBidEndsWithinEpsilonOfEveryRowsBest() {
    int lowered = 0;
    for (int seed = 0; seed < 6; seed++) {
      Random random = new Random(seed);
      Market market = mesh(() -> 1 + random.nextDouble());
      double[] before = market.price().clone();
      long epsilon = bid(market, 1 + seed % 3);
      assertThat(market.pairs().size()).isEqualTo(ROWS);
      assertThat(Arrays.stream(shortfalls(market)).max().orElseThrow())
          .isLessThanOrEqualTo((double) (epsilon + 1) * UNIT);
      for (int j = 0; j < ROWS; j++) {
        lowered += market.price()[j] < before[j] ? 1 : 0;
      }
    }
    assertThat(lowered).as("prices that fell, which takes a column's bid").isPositive();
  }

  @Test
  void inALeanAuctionOnlyRowsBid() {
    Random random = new Random(0);
    Market market = mesh(() -> 1 + random.nextDouble());
    double[] before = market.price().clone();
    Auction auction = new Auction(market, UNIT, true, Control.serial());
    assertThat(auction.bid(1 << 20, 1000)).isEqualTo(Auction.End.ALL_MATCHED);
    auction.close();
    for (int j = 0; j < ROWS; j++) {
      assertThat(market.price()[j]).isGreaterThanOrEqualTo(before[j]);
    }
  }

  @Test
  void aColumnWithoutEntriesDoesNotBid() {
    Random random = new Random(1);
    RowBlock square = mesh(() -> 1 + random.nextDouble()).weights();
    int[] start = Arrays.copyOf(square.start(), ROWS + 2);
    int[] column = Arrays.copyOf(square.column(), square.entries() + 1);
    start[ROWS + 1] = column.length;
    Market market =
        Market.open(
            new RowBlock(0, ROWS + 1, start, column, Arrays.copyOf(square.value(), column.length)));
    Settling.release(market, 0, Control.serial());
    Auction auction = new Auction(market, UNIT, false, Control.serial());
    assertThat(auction.bid(1 << 22, 60)).isEqualTo(Auction.End.PAUSED);
    auction.close();
    assertThat(market.pairs().rowOfColumn()[ROWS]).isEqualTo(-1);
    assertThat(market.price()[ROWS]).isZero();
  }

  @Test
  void repairKeepsThePairsThatTiesLeftShortOfTheirBest() {
    Random random = new Random(2);
    Market market = mesh(() -> Math.log(2 + random.nextInt(3)));
    bid(market, 7);
    assertThat(Arrays.stream(shortfalls(market)).filter(behind -> behind > 1e-12))
        .hasSizeGreaterThan(ROWS / 10);
    PriceRepair.run(market, Control.serial());
    assertThat(Arrays.stream(shortfalls(market)).max().orElseThrow()).isLessThan(1e-12);
    assertThat(market.pairs().size()).isEqualTo(ROWS);
  }

  @Test
  void repairEndsOnPairsThatAreNotTheBest() {
    Market market = Market.open(RowBlock.of(SparseMatrix.of(new double[][] {{1, 2}, {2, 1}})));
    market.pairs().link(0, 0);
    market.pairs().link(1, 1);
    PriceRepair.run(market, Control.serial());
    Settling.release(market, 0, Control.serial());
    assertThat(market.pairs().size()).isLessThan(2);
  }

  /** Runs so many phases of an auction, and returns the last epsilon. */
  private static long bid(Market market, int phases) {
    Auction auction = new Auction(market, UNIT, false, Control.serial());
    long epsilon = 1 << 20;
    for (int phase = 0; phase < phases; phase++) {
      if (phase > 0) {
        auction.nextPhase(epsilon, epsilon / 5);
        epsilon /= 5;
      }
      assertThat(auction.bid(epsilon, 1000)).isEqualTo(Auction.End.ALL_MATCHED);
    }
    auction.close();
    return epsilon;
  }

  /** Returns a reduced market on a five-point stencil, whose augmenting paths are long. */
  private static Market mesh(DoubleSupplier weight) {
    SparseMatrix.Builder builder = SparseMatrix.builder(ROWS, ROWS);
    for (int i = 0; i < ROWS; i++) {
      for (int step : new int[] {-SIDE, -1, 0, 1, SIDE}) {
        builder.add(i, Math.floorMod(i + step, ROWS), weight.getAsDouble());
      }
    }
    Market market = Market.open(RowBlock.of(builder.build()));
    assertThat(Settling.reduce(market, Control.serial())).isTrue();
    return market;
  }

  /** Returns by how much each matched row would rather have another column. */
  private static double[] shortfalls(Market market) {
    RowBlock weights = market.weights();
    double[] behind = new double[market.rows()];
    for (int i = 0; i < behind.length; i++) {
      int mate = market.pairs().columnOfRow()[i];
      if (mate >= 0) {
        assertThat(market.pairs().rowOfColumn()[mate]).isEqualTo(i);
        double own = weights.value()[weights.find(i, mate)] - market.price()[mate];
        for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
          double gain = weights.value()[e] - market.price()[weights.column()[e]];
          behind[i] = Math.max(behind[i], gain - own);
        }
      }
    }
    return behind;
  }
}
