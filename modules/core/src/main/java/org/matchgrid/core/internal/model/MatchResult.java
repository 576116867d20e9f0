package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Pivots;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.Vectors;

/** The implementation of {@link Matching}. It owns the arrays that it is given. */
public record MatchResult(
    Pairs pairs,
    long entries,
    double objective,
    double bound,
    @Nullable Proof proof,
    @Nullable Factors factors,
    List<String> notes,
    RunCosts report,
    Extras extras)
    implements Matching, Serializable {

  /** The note on a match of what was given as costs. */
  public static final String COSTS_MAXIMISED =
      "These are costs, but a match looks for the largest magnitudes and drops zeros."
          + " For the least total cost, call Assignments.assign, or assign on the command line.";

  /**
   * What only some methods and options add.
   *
   * @param prices an auction's, which prove no optimum but make a good warm start
   * @param gap NaN where it is just the distance from the objective to the bound
   * @param optional whether rows could opt out, so that a free one is no sign of a shortage
   */
  public record Extras(
      double @Nullable [] prices, @Nullable Partners pivots, double gap, boolean optional)
      implements Serializable {
    public static final Extras NONE = new Extras(null, null, Double.NaN, false);
  }

  public MatchResult(
      Pairs pairs,
      long entries,
      double objective,
      double bound,
      @Nullable Proof proof,
      @Nullable Factors factors,
      List<String> notes,
      RunCosts report) {
    this(pairs, entries, objective, bound, proof, factors, notes, report, Extras.NONE);
  }

  /** Returns a matching that is proved optimal. */
  public static MatchResult proved(Pairs pairs, long entries, double objective, Proof proof) {
    return new MatchResult(
        pairs, entries, objective, objective, proof, null, List.of(), RunCosts.NONE);
  }

  /** Returns a valid matching with a bound on the optimum. */
  public static MatchResult unproved(Pairs pairs, long entries, double objective, double bound) {
    return new MatchResult(pairs, entries, objective, bound, null, null, List.of(), RunCosts.NONE);
  }

  public MatchResult with(Factors scaling) {
    return new MatchResult(pairs, entries, objective, bound, proof, scaling, notes, report, extras);
  }

  public MatchResult with(RunCosts costs) {
    return new MatchResult(pairs, entries, objective, bound, proof, factors, notes, costs, extras);
  }

  public MatchResult withNote(String note) {
    List<String> more = new ArrayList<>(notes);
    more.add(note);
    return new MatchResult(
        pairs, entries, objective, bound, proof, factors, List.copyOf(more), report, extras);
  }

  public MatchResult withPrices(double[] prices) {
    return with(new Extras(prices, extras.pivots, extras.gap, extras.optional));
  }

  public MatchResult withPivots(Partners pivots) {
    return with(new Extras(extras.prices, pivots, extras.gap, extras.optional));
  }

  /** Adds the gap that was measured for a goal. */
  public MatchResult withGap(double gap, Goal goal) {
    return with(new Extras(extras.prices, extras.pivots, gap, goal.optional()));
  }

  /** Returns the result of a solve in weights as that of a solve in costs. */
  public MatchResult negated() {
    return new MatchResult(
        pairs, entries, 0.0 - objective, 0.0 - bound, proof, null, notes, report, extras);
  }

  /** Returns the result of an assignment with rows and columns swapped. */
  public MatchResult transposed() {
    return with(pairs.transposed(), proof == null ? null : proof.transposed());
  }

  /** Returns the result of an assignment whose rows and columns were solved in some order. */
  public MatchResult restored(int[] rowOrder, int[] columnOrder) {
    int[] rows = Rearranged.inverse(rowOrder);
    int[] columns = Rearranged.inverse(columnOrder);
    return with(
        pairs.picked(rows, columns),
        proof == null
            ? null
            : new Proof(
                proof.cover().picked(rows, columns),
                Vectors.picked(proof.u(), rows),
                Vectors.picked(proof.v(), columns)));
  }

  private MatchResult with(Pairs moved, @Nullable Proof itsProof) {
    return new MatchResult(moved, entries, objective, bound, itsProof, null, notes, report, extras);
  }

  @Override
  public double gap() {
    return Double.isNaN(extras.gap) ? Math.abs(bound - objective) : extras.gap;
  }

  private MatchResult with(Extras more) {
    return new MatchResult(pairs, entries, objective, bound, proof, factors, notes, report, more);
  }

  @Override
  public int rows() {
    return pairs.columnOfRow().length;
  }

  @Override
  public int columns() {
    return pairs.rowOfColumn().length;
  }

  @Override
  public int matched() {
    return pairs.size();
  }

  @Override
  public int[] columnOfRow() {
    return pairs.columnOfRow().clone();
  }

  @Override
  public int[] rowOfColumn() {
    return pairs.rowOfColumn().clone();
  }

  @Override
  public boolean optimal() {
    return proof != null;
  }

  @Override
  public Optional<Certificate> certificate() {
    return Optional.ofNullable(proof);
  }

  @Override
  public Optional<Scaling> scaling() {
    return Optional.ofNullable(factors);
  }

  @Override
  public Optional<Pivots> pivots() {
    return Optional.ofNullable(extras.pivots);
  }

  @Override
  public Optional<Shortage> shortage() {
    if (proof == null || extras.optional || matched() == Math.min(rows(), columns())) {
      return Optional.empty();
    }
    return Optional.of(new Crowd(proof.cover(), rows() <= columns()));
  }

  @Override
  public String toString() {
    return matched() + " pairs, objective " + objective + (optimal() ? ", proved optimal" : "");
  }
}
