package org.matchgrid.core.internal.verify;

import static org.matchgrid.core.internal.verify.Rejection.require;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.Verdict;

/** Checks the pairs and the objective of a claim, and hands its proof to {@link ProofCheck}. */
public final class ClaimCheck {
  /** Differences below this share of the matched weights count as rounding. */
  static final double TOLERANCE = 1e-9;

  private static final List<String> TASKS =
      List.of("product", "sum", "bottleneck", "cardinality", "min-cost", "max-cost");

  private final Claim claim;
  private final Entries entries;
  private final int[] columnOfRow;

  /** Each row's matched weight, or NaN. */
  private final double[] weightOfRow;

  private long entryCount;

  /** The largest weight, or 0 if that is more. */
  private double heaviest;

  private ClaimCheck(EntrySource matrix, Claim claim) {
    require(TASKS.contains(claim.task()), "the task '" + claim.task() + "' is unknown");
    require(!claim.isAssignment() || !claim.equilibrated(), "costs cannot be equilibrated");
    this.claim = claim;
    entries = new Entries(matrix, claim);
    columnOfRow = claim.indices("columnOfRow");
    require(columnOfRow.length == claim.rows(), "columnOfRow has the wrong length");
    weightOfRow = new double[claim.rows()];
  }

  /** Checks a claim against a matrix that has no two entries in one place. */
  public static Verdict check(EntrySource matrix, Claim claim) {
    try {
      ClaimCheck check = new ClaimCheck(matrix, claim);
      check.pairs();
      check.objective();
      if (!claim.optimal()) {
        return new Finding(true, false, "valid, not claimed optimal");
      }
      new ProofCheck(claim, check.entries, check.weightOfRow, check.heaviest).run();
      return new Finding(true, true, "proved optimal");
    } catch (Rejection rejection) {
      return new Finding(false, false, String.valueOf(rejection.getMessage()));
    }
  }

  private void pairs() {
    Arrays.fill(weightOfRow, Double.NaN);
    entries.forEach(
        (i, j, weight) -> {
          entryCount++;
          heaviest = weight > heaviest ? weight : heaviest;
          if (columnOfRow[i] == j) {
            weightOfRow[i] = weight;
          }
        });
    boolean[] taken = new boolean[claim.columns()];
    int pairs = 0;
    for (int i = 0; i < columnOfRow.length; i++) {
      int j = columnOfRow[i];
      if (j == -1) {
        continue;
      }
      if (Double.isNaN(weightOfRow[i])) {
        throw Rejection.at(i, j, "a pair is not an entry");
      }
      if (taken[j]) {
        throw Rejection.at(i, j, "a column is matched twice");
      }
      if (weightOfRow[i] < claim.missWeight().orElse(Double.NEGATIVE_INFINITY)) {
        throw Rejection.at(i, j, "a pair is beyond the maximum cost");
      }
      taken[j] = true;
      pairs++;
    }
    require(
        pairs == claim.matched(), "matched is " + claim.matched() + ", but the pairs are " + pairs);
    require(
        entryCount == claim.entries(),
        "entries is " + claim.entries() + ", but the matrix has " + entryCount);
  }

  private void objective() {
    double[] weights = Arrays.stream(weightOfRow).filter(w -> !Double.isNaN(w)).toArray();
    double total =
        switch (claim.task()) {
          case "cardinality" -> weights.length;
          case "bottleneck" -> Arrays.stream(weights).min().orElse(0);
          default -> claim.sign() * Arrays.stream(weights).sum();
        };
    double allowed =
        switch (claim.task()) {
          case "cardinality", "bottleneck" -> TOLERANCE * total;
          case "product" -> TOLERANCE + rounding(weights);
          default -> rounding(weights);
        };
    require(
        Math.abs(total - claim.objective()) <= allowed,
        "objective is " + claim.objective() + ", but the pairs come to " + total);
    require(
        !claim.optimal() || Math.abs(claim.bound() - total) <= allowed,
        "bound differs from the objective of an optimal result");
  }

  /** Returns by how much a sum may be off. Shrinking each term first keeps that finite. */
  static double rounding(double[] terms) {
    return Arrays.stream(terms).map(term -> TOLERANCE * Math.abs(term)).sum();
  }
}
