package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.core.internal.model.Quota;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Vectors;

/** The steps of checking an allocation, which is trusted in nothing. */
public final class AllocationCheck {
  private AllocationCheck() {}

  /**
   * What a step that reads entries found.
   *
   * @param reason a fault that has no place
   * @param ofDuals whether it lies in the ranks or duals
   */
  public record Result(@Nullable Fault fault, @Nullable String reason, boolean ofDuals)
      implements Serializable {
    static final Result SOUND = new Result(null, null, false);

    public boolean isSound() {
      return fault == null && reason == null;
    }
  }

  /** Returns what is wrong with a claim's lists and amounts, without reading an entry. */
  public static @Nullable String form(Allotment claim, Terms terms, boolean bottleneck) {
    try {
      Rejection.require(
          claim.rows() == terms.rows().size() && claim.columns() == terms.columns().size(),
          "the result is for a table of %d by %d, but this one is %d by %d"
              .formatted(
                  claim.rows(), claim.columns(), terms.rows().size(), terms.columns().size()));
      claim.malformed().ifPresent(reason -> Rejection.require(false, reason));
      amounts(claim, terms);
      FlowProof proof = claim.proof();
      if (proof != null) {
        duals(proof.rows());
        duals(proof.columns());
        if (bottleneck) {
          cut(proof.overall(), claim);
          if (claim.matched() > 0) {
            cut(proof.better(), claim);
          }
        }
      }
      return null;
    } catch (Rejection rejection) {
      return rejection.getMessage();
    }
  }

  private static void amounts(Allotment claim, Terms terms) {
    Shares shares = claim.flow().shares();
    int[] row = shares.rowOfPair();
    int[] column = shares.pairs().column();
    for (int k = 0; k < row.length; k++) {
      if (k > 0 && row[k] == row[k - 1] && column[k] == column[k - 1]) {
        throw Rejection.at(row[k], column[k], "a pair is listed twice");
      }
      if (shares.amount()[k] > terms.pairMost()) {
        throw Rejection.at(row[k], column[k], "a pair is used more often than it may be");
      }
    }
    within(shares.rowLoads(), terms.rows(), "row");
    within(shares.columnLoads(), terms.columns(), "column");
    long matched = Quota.sum(shares.amount());
    Rejection.require(
        matched == claim.matched(),
        "matched is " + claim.matched() + ", but the amounts come to " + matched);
  }

  private static void within(long[] loads, Quota quota, String side) {
    for (int k = 0; k < loads.length; k++) {
      if (loads[k] > quota.most()[k]) {
        throw new Rejection(
            "%s %d (counted from 0) has %d pairs, above its capacity of %d"
                .formatted(side, k, loads[k], quota.most()[k]));
      }
    }
  }

  private static void duals(Duals duals) {
    ranks(duals.rank());
    Rejection.require(
        Arrays.stream(duals.value()).allMatch(Double::isFinite)
            && Arrays.stream(duals.correction()).allMatch(Double::isFinite),
        "a dual is not finite");
  }

  private static void cut(Cut cut, Allotment claim) {
    Rejection.require(
        cut.rows().length == claim.rows() && cut.columns().length == claim.columns(),
        "a list of the bottleneck's ranks has the wrong length");
    ranks(cut.rows());
    ranks(cut.columns());
  }

  private static void ranks(int[] ranks) {
    Rejection.require(
        Arrays.stream(ranks).allMatch(rank -> rank >= -1 && rank <= Terms.TOP_RANK),
        "a rank is not between -1 and " + Terms.TOP_RANK);
  }

  /**
   * What a well-formed claim says, in the numbering of a spread.
   *
   * @param bottleneck whether the objective is the lightest pair's
   */
  public record Claimed(
      Flow flow,
      long entries,
      double objective,
      double bound,
      boolean optimal,
      boolean bottleneck,
      Cut better,
      Cut overall)
      implements Serializable {}

  /** Checks the pairs and the objective and then the duals or, for a bottleneck, its two cuts. */
  public static Result check(Spread spread, Terms terms, Claimed claim) {
    long entries = Entries.census(spread).entries();
    Shares shares = PairWeights.of(spread, claim.flow.shares());
    int[] row = shares.rowOfPair();
    for (int k = 0; k < row.length; k++) {
      if (!Double.isFinite(shares.pairs().value()[k])) {
        String reason = "a pair is not an entry, and so not allowed";
        return new Result(new Fault(row[k], shares.pairs().column()[k], reason), null, false);
      }
    }
    try {
      // A solve that was stopped may not have counted all cells that are computed.
      Rejection.require(
          entries == claim.entries || (!claim.optimal && claim.entries < entries),
          "entries is " + claim.entries + ", but the table has " + entries);
      objective(terms, claim, shares);
      if (claim.optimal && claim.bottleneck) {
        cuts(spread, terms, claim, shares);
      }
    } catch (Rejection rejection) {
      return new Result(null, rejection.getMessage(), false);
    }
    return claim.optimal && !claim.bottleneck
        ? gap(spread, terms, claim.flow.with(shares))
        : Result.SOUND;
  }

  private static void objective(Terms terms, Claimed claim, Shares shares) {
    double[] products = shares.products();
    double worst = shares.size() == 0 ? 0 : shares.lightest();
    double value = terms.goal().sign() * (claim.bottleneck ? worst : Vectors.sum(products)) + 0.0;
    double allowed = claim.bottleneck ? 0 : ClaimCheck.rounding(products);
    Rejection.require(
        Math.abs(value - claim.objective) <= allowed,
        "objective is " + claim.objective + ", but the pairs come to " + value);
    Rejection.require(
        !claim.optimal || Math.abs(value - claim.bound) <= allowed,
        "bound differs from the objective of an optimal result");
  }

  private static void cuts(Spread spread, Terms terms, Claimed claim, Shares shares) {
    long score = terms.score(shares);
    Rejection.require(
        CutBound.of(spread, terms, claim.overall, Double.NEGATIVE_INFINITY, shares).score()
            <= score,
        "the overall cut leaves room for more pairs");
    Rejection.require(
        shares.size() == 0
            || CutBound.of(spread, terms, claim.better, shares.lightest(), shares).score() < score,
        "the second cut does not rule out a better bottleneck");
  }

  /** Checks the ranks and duals of a flow whose pairs are entries, and have their weights. */
  public static Result gap(Spread spread, Terms terms, Flow flow) {
    FlowGap gap = FlowGap.of(spread, terms, flow);
    String wide =
        "the duals leave a gap of " + gap.value() + ", by which other pairs may be better";
    return gap.proves() ? Result.SOUND : new Result(gap.fault(), wide, true);
  }
}
