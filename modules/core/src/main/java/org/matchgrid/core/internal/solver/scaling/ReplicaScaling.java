package org.matchgrid.core.internal.solver.scaling;

import java.util.Arrays;
import org.matchgrid.core.internal.kernel.replica.Auctioneer;
import org.matchgrid.core.internal.kernel.replica.Mender;
import org.matchgrid.core.internal.kernel.survey.Review;
import org.matchgrid.core.internal.kernel.survey.WeightedRows;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.Solution;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds the duals of a scaling beside the rows. A scaling must also hold on the entries that the
 * cover set aside, and bids leave prices wider than they need be. A {@link Mender} that keeps the
 * pairs sees to both: from the given prices, or from the least that any scaling can have.
 */
public final class ReplicaScaling {
  /** How far above 1 a scaled entry may be left, as a logarithm. */
  private static final double REGRET = 1e-11;

  private ReplicaScaling() {}

  /** Adds to a proved result its scaling, or a note on why it has none. */
  public static MatchResult scaled(
      Coordinator<RowBlock> coordinator, Spread spread, MatchResult result) {
    Proof proof = result.proof();
    if (proof == null) {
      return result;
    }
    Pairs pairs = result.pairs();
    Solution duals = new Solution(pairs, proof.u(), proof.v(), proof.cover());
    double[] v = prices(coordinator, false, duals, 0);
    if (spread.control().stopped()) {
      return result.withNote("There is no scaling, as the time ran out.");
    }
    return Scalings.scaled(result, new Scalings.Logarithms(profits(duals, v), v), spread.control());
  }

  /**
   * Returns the duals that an auction's prices give. Each row's is its largest weight less price,
   * so no scaled entry exceeds 1, and a matched one misses 1 by its row's slack.
   */
  public static Scalings.Logarithms ofAuction(
      WeightedRows weights, Solution solution, double tolerance) {
    Review review = Review.of(weights, solution.pairs(), solution.price(), solution.cover());
    double slack = tolerance / 2;
    for (int i = 0; i < weights.rows(); i++) {
      int j = solution.pairs().columnOfRow()[i];
      solution.profit()[i] = j < 0 ? 0 : review.held()[i] - solution.price()[j];
      slack = j < 0 ? slack : Math.max(slack, review.best()[i] - solution.profit()[i]);
    }
    double[] price = prices(weights.coordinator(), true, solution, slack);
    double[] best = Review.of(weights, solution.pairs(), price, null).best();
    double middling = Arrays.stream(best).filter(Double::isFinite).findFirst().orElse(0);
    Arrays.setAll(best, i -> Double.isFinite(best[i]) ? best[i] : middling);
    Scalings.centre(best, price);
    return new Scalings.Logarithms(best, price);
  }

  /** Returns new prices at which every row is within some slack of its best among all entries. */
  private static double[] prices(
      Coordinator<RowBlock> coordinator, boolean surveyed, Solution duals, double slack) {
    boolean narrow = Scalings.isNarrow(duals.profit(), duals.price());
    if (narrow && !duals.cover().hasBothSides()) {
      return duals.price().clone();
    }
    Pairs pairs = narrow ? duals.pairs() : Pairs.none(duals.rows(), duals.columns());
    double[] price = narrow ? duals.price().clone() : new double[duals.columns()];
    Auctioneer auctioneer = new Auctioneer(coordinator, pairs, price, surveyed);
    auctioneer.load(Cover.none(duals.rows(), duals.columns()), 0, 1);
    if (narrow) {
      mend(auctioneer, slack);
    }
    if (!narrow || !Scalings.isNarrow(profits(duals, price), price)) {
      Pairs kept = narrow ? pairs.copy() : duals.pairs();
      // While all rows are free, each column rises to its heaviest weight.
      auctioneer.adopt(Pairs.none(duals.rows(), duals.columns()));
      auctioneer.adopt(new double[price.length], auctioneer.cover());
      mend(auctioneer, 0);
      auctioneer.adopt(kept);
      mend(auctioneer, slack);
    }
    auctioneer.close();
    return price;
  }

  private static void mend(Auctioneer auctioneer, double slack) {
    new Mender(auctioneer, new Mender.Terms(REGRET, 0, REGRET, slack, false))
        .run(Long.MAX_VALUE, () -> {});
  }

  /** Returns the profits that keep the pairs as tight at other prices. */
  private static double[] profits(Solution duals, double[] price) {
    double[] profit = new double[duals.rows()];
    for (int i = 0; i < profit.length; i++) {
      int j = duals.pairs().columnOfRow()[i];
      profit[i] = j < 0 ? 0 : duals.profit()[i] + (duals.price()[j] - price[j]);
    }
    return profit;
  }
}
