package org.matchgrid.core.internal.proof;

import static org.matchgrid.core.internal.proof.Rejection.require;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Vectors;

/** Checks the pairs and the objective of a claim, and hands its proof to {@link ProofCheck}. */
public final class ClaimCheck {
  private static final List<String> TASKS =
      List.of("product", "sum", "bottleneck", "cardinality", "min-cost", "max-cost");

  /** The share of the matched magnitudes by which a total may be off. */
  private static final double ROUNDING = 1e-12;

  final Spread spread;
  final Goal goal;
  final Claim claim;
  final Numbering numbering;

  /**
   * The row and the column of the claim that each of the spread's stands for. Points are scanned in
   * the order of their index.
   */
  public record Numbering(int[] rows, int[] columns) {
    /** Returns the numbering of a spread that is in the claim's order. */
    public static Numbering same(int rows, int columns) {
      return new Numbering(
          IntStream.range(0, rows).toArray(), IntStream.range(0, columns).toArray());
    }
  }

  /** Valid pairs in the spread's numbering, and the weight of each row's. */
  record Held(Pairs pairs, double[] weights) {
    DoubleStream chosen() {
      return IntStream.range(0, weights.length)
          .filter(i -> pairs.columnOfRow()[i] >= 0)
          .mapToDouble(i -> weights[i]);
    }
  }

  private ClaimCheck(Spread spread, Goal goal, Claim claim, Numbering numbering) {
    this.spread = spread;
    this.goal = goal;
    this.claim = claim;
    this.numbering = numbering;
  }

  /**
   * Checks a claim against weights.
   *
   * @param ranking the list of the best assignments that the claim heads; empty if there is none
   */
  public static Finding check(
      Spread spread, Goal goal, Claim claim, List<Claim.Listed> ranking, Numbering numbering) {
    try {
      return new ClaimCheck(spread, goal, claim, numbering).run(ranking);
    } catch (Rejection rejection) {
      return Finding.reject(String.valueOf(rejection.getMessage()));
    }
  }

  private Finding run(List<Claim.Listed> ranking) {
    require(TASKS.contains(claim.task()), "the task '" + claim.task() + "' is unknown");
    require(!claim.isAssignment() || !claim.equilibrated(), "costs cannot be equilibrated");
    require(
        !claim.numbers().containsKey("maxCost") || Double.isFinite(goal.optOut()),
        "maxCost is not finite");
    require(
        spread.rows() == claim.rows() && spread.columns() == claim.columns(),
        "the result is for a matrix of %d by %d, but this one is %d by %d"
            .formatted(claim.rows(), claim.columns(), spread.rows(), spread.columns()));
    long entries = Entries.census(spread).entries();
    Held held = held(indices("columnOfRow"), "");
    int pairs = held.pairs.size();
    require(
        pairs == claim.matched(), "matched is " + claim.matched() + ", but the pairs are " + pairs);
    require(
        entries == claim.entries(),
        "entries is " + claim.entries() + ", but the matrix has " + entries);
    objective(held);
    if (claim.optimal()) {
      new ProofCheck(this, held).run();
    }
    String reason = claim.optimal() ? "proved optimal" : "valid, not claimed optimal";
    if (!ranking.isEmpty() || claim.numbers().containsKey("objectives")) {
      RankingCheck.run(this, ranking);
      reason +=
          ranking.size() > 1
              ? "; the solutions after the first are valid, different and in order"
              : "";
    }
    return Finding.accept(claim.optimal(), reason);
  }

  /** Checks that some columns are a matching of allowed pairs; {@code where} starts a message. */
  Held held(int[] columnOfRow, String where) {
    require(columnOfRow.length == claim.rows(), where + "columnOfRow has the wrong length");
    Pairs given = Pairs.none(claim.rows(), claim.columns());
    for (int i = 0; i < columnOfRow.length; i++) {
      int j = columnOfRow[i];
      if (j < -1 || j >= claim.columns()) {
        throw Rejection.at(i, j, where + "a pair is not an entry");
      }
      if (j >= 0 && given.rowOfColumn()[j] >= 0) {
        throw Rejection.at(i, j, where + "a column is matched twice");
      }
      if (j >= 0) {
        given.link(i, j);
      }
    }
    Pairs pairs = given.picked(numbering.rows, numbering.columns);
    double[] weights = Entries.held(spread, pairs.columnOfRow());
    for (int i = 0; i < weights.length; i++) {
      int j = pairs.columnOfRow()[i];
      if (j >= 0 && !Double.isFinite(weights[i])) {
        throw at(i, j, where + "a pair is not an entry, and so not allowed");
      }
      if (j >= 0 && weights[i] < goal.optOut()) {
        throw at(i, j, where + "a pair is beyond the maximum cost");
      }
    }
    return new Held(pairs, weights);
  }

  private void objective(Held held) {
    double total =
        switch (claim.task()) {
          case "cardinality" -> held.pairs.size();
          case "bottleneck" -> held.chosen().min().orElse(0);
          default -> goal.sign() * Vectors.sum(held.weights) + 0.0;
        };
    double allowed =
        switch (claim.task()) {
          case "cardinality", "bottleneck" -> ROUNDING * total;
          case "product" -> ROUNDING * held.pairs.size() + rounding(held.weights);
          default -> rounding(held.weights);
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
    double share = Arrays.stream(terms).map(term -> ROUNDING * Math.abs(term)).sum();
    return share < ROUNDING * 0x1p53 && Vectors.whole(terms, terms.length) ? 0 : share;
  }

  /** Returns a fault at a row and a column of the spread. */
  Rejection at(int row, int column, String reason) {
    return Rejection.at(numbering.rows[row], numbering.columns[column], reason);
  }

  int[] indices(String name) {
    int[] list = claim.indices().get(name);
    if (list == null) {
      throw new Rejection(name + " is missing");
    }
    return list;
  }
}
