package org.matchgrid.core.internal.verify;

import static org.matchgrid.core.internal.verify.ClaimCheck.TOLERANCE;
import static org.matchgrid.core.internal.verify.Rejection.require;

import java.util.Arrays;

/** Checks the certificate and the scaling of a claim whose pairs are known to be valid. */
final class ProofCheck {
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  private final Claim claim;
  private final Entries entries;
  private final int[] columnOfRow;
  private final double[] weightOfRow;
  private final double heaviest;

  ProofCheck(Claim claim, Entries entries, double[] weightOfRow, double heaviest) {
    this.heaviest = heaviest;
    this.claim = claim;
    this.entries = entries;
    this.weightOfRow = weightOfRow;
    columnOfRow = claim.indices("columnOfRow");
  }

  void run() {
    boolean[] rows = members("coverRows", claim.rows());
    boolean[] columns = members("coverColumns", claim.columns());
    if (claim.missWeight().isPresent()) {
      require(size("coverRows", "coverColumns") == 0, "a maximum cost goes with an empty cover");
    } else {
      cover(rows, columns);
    }
    switch (claim.task()) {
      case "cardinality" -> {}
      case "bottleneck" -> heavierCover();
      default -> duals(rows, columns);
    }
    if (claim.numbers().containsKey("rowScaling") || claim.numbers().containsKey("columnScaling")) {
      scaling();
    }
  }

  private void cover(boolean[] rows, boolean[] columns) {
    if (claim.indices("coverRows").length < rows.length
        && claim.indices("coverColumns").length < columns.length) {
      entries.forEach(
          (i, j, weight) -> {
            if (!rows[i] && !columns[j]) {
              throw Rejection.at(i, j, "the cover misses an entry");
            }
          });
    }
    require(size("coverRows", "coverColumns") == claim.matched(), "the cover outnumbers the pairs");
  }

  private boolean[] members(String name, int count) {
    boolean[] member = new boolean[count];
    for (int index : claim.indices(name)) {
      if (index < 0 || index >= count || member[index]) {
        throw new Rejection(name + " has " + index + " twice or out of range");
      }
      member[index] = true;
    }
    return member;
  }

  private int size(String rows, String columns) {
    return claim.indices(rows).length + claim.indices(columns).length;
  }

  /** Too few vertices touch the entries above the objective for those to match as many rows. */
  private void heavierCover() {
    boolean[] rows = members("heavierCoverRows", claim.rows());
    boolean[] columns = members("heavierCoverColumns", claim.columns());
    double smallest = Arrays.stream(weightOfRow).filter(w -> !Double.isNaN(w)).min().orElse(0);
    double above = claim.equilibrated() ? smallest * (1 + TOLERANCE) : smallest;
    entries.forEach(
        (i, j, weight) -> {
          if (weight > above && !rows[i] && !columns[j]) {
            throw Rejection.at(i, j, "the heavier cover misses an entry above the objective");
          }
        });
    require(
        size("heavierCoverRows", "heavierCoverColumns") < Math.max(1, claim.matched()),
        "the heavier cover is not smaller than the matching");
  }

  private void duals(boolean[] coverRows, boolean[] coverColumns) {
    double[] u = claim.finiteNumbers("rowDuals", claim.rows());
    double[] v = claim.finiteNumbers("columnDuals", claim.columns());
    double miss = claim.missWeight().orElse(0);
    double typical =
        Arrays.stream(weightOfRow).filter(w -> !Double.isNaN(w)).map(Math::abs).max().orElse(0)
            + (claim.task().equals("product") ? 1 : 0)
            + (claim.matched() < Math.min(u.length, v.length) ? Math.abs(miss) : 0);
    // Under a maximum cost the duals of the smaller side count from its weight, not from 0.
    double rowFloor = u.length <= v.length ? miss : 0;
    double columnFloor = miss - rowFloor;
    boolean[] matchedColumn = new boolean[v.length];
    for (int i = 0; i < u.length; i++) {
      dual("row", i, u[i] - rowFloor, coverRows[i], columnOfRow[i] >= 0, typical);
      if (columnOfRow[i] >= 0) {
        matchedColumn[columnOfRow[i]] = true;
      }
    }
    for (int j = 0; j < v.length; j++) {
      dual("column", j, v[j] - columnFloor, coverColumns[j], matchedColumn[j], typical);
    }
    // No path of entries that beat the pairs adds up to this, so no proof needs a larger dual.
    double limit = (heaviest + typical) * 0x1p14 * (claim.matched() + 1);
    checkable("row", u, limit);
    checkable("column", v, limit);
    entries.forEach(
        (i, j, weight) -> {
          double slack = u[i] + v[j] - weight;
          double allowed =
              TOLERANCE * typical
                  + ROUNDING * Math.abs(u[i])
                  + ROUNDING * Math.abs(v[j])
                  + ROUNDING * Math.abs(weight);
          if (columnOfRow[i] == j && Math.abs(slack) > allowed) {
            throw Rejection.at(i, j, "a matched entry is not tight");
          }
          if (slack < -allowed && !(coverRows[i] && coverColumns[j])) {
            throw Rejection.at(i, j, "an entry outweighs its duals");
          }
        });
  }

  /** Refuses duals so large that the allowance for their rounding would hide a fault. */
  private static void checkable(String side, double[] duals, double limit) {
    for (int k = 0; k < duals.length; k++) {
      if (Math.abs(duals[k]) > limit) {
        throw new Rejection(side + " " + k + " has a dual too large to check");
      }
    }
  }

  private void dual(
      String side, int index, double dual, boolean covered, boolean matched, double typical) {
    String fault = null;
    if (!matched && Math.abs(dual) > TOLERANCE * typical) {
      fault = "is unmatched but has a dual";
    } else if (!covered && dual < -TOLERANCE * typical) {
      fault = "is outside the cover but has a negative dual";
    }
    if (fault != null) {
      throw new Rejection(side + " " + index + " " + fault);
    }
  }

  private void scaling() {
    require(claim.task().equals("product"), "only a product has a scaling");
    double[] r = logarithms("rowScaling", claim.rows());
    double[] c = logarithms("columnScaling", claim.columns());
    entries.forEach(
        (i, j, weight) -> {
          double scaled = r[i] + c[j] + weight;
          if (columnOfRow[i] == j && Math.abs(scaled) > TOLERANCE) {
            throw Rejection.at(i, j, "a matched entry does not scale to 1");
          }
          if (scaled > TOLERANCE) {
            throw Rejection.at(i, j, "a scaled entry is above 1");
          }
        });
  }

  private double[] logarithms(String name, int length) {
    double[] factors = claim.finiteNumbers(name, length);
    require(Arrays.stream(factors).allMatch(f -> f > 0), name + " has a factor of 0 or less");
    return Arrays.stream(factors).map(Math::log).toArray();
  }
}
