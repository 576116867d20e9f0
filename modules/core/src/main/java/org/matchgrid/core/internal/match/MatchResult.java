package org.matchgrid.core.internal.match;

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
import org.matchgrid.core.internal.engine.RunCosts;
import org.matchgrid.core.internal.symmetric.Partners;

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

  /**
   * What only some methods and options add.
   *
   * @param prices an auction's, which prove no optimum but make a good warm start
   */
  public record Extras(double @Nullable [] prices, @Nullable Partners pivots)
      implements Serializable {}

  public MatchResult(
      Pairs pairs,
      long entries,
      double objective,
      double bound,
      @Nullable Proof proof,
      @Nullable Factors factors,
      List<String> notes,
      RunCosts report) {
    this(pairs, entries, objective, bound, proof, factors, notes, report, new Extras(null, null));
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
    return with(new Extras(prices, extras.pivots));
  }

  public MatchResult withPivots(Partners pivots) {
    return with(new Extras(extras.prices, pivots));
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
    if (proof == null || matched() == Math.min(rows(), columns())) {
      return Optional.empty();
    }
    return Optional.of(new Crowd(proof.cover(), rows() <= columns()));
  }

  @Override
  public String toString() {
    return matched() + " pairs, objective " + objective + (optimal() ? ", proved optimal" : "");
  }
}
