package org.matchgrid.core;

import java.util.List;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.dispatch.AllocationVerification;
import org.matchgrid.core.internal.dispatch.OneToOne;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Checks a result against its input, in a few passes on all threads and with no code of any kernel.
 *
 * <p>A result that claims to be optimal is accepted only if the {@linkplain Matching#gap gap} that
 * its duals leave is within the stated measure. The duals are not trusted, so neither huge ones nor
 * huge weights that are not taken can hide a better matching.
 */
public final class Verifier {
  private Verifier() {}

  /**
   * Checks the pairs and the objective and, if the result claims to be optimal, its certificate and
   * scaling.
   *
   * @param options those with which the result was computed
   */
  public static Verdict verify(EntrySource matrix, MatchOptions options, Matching result) {
    return verify(matrix, options, result, RunOptions.defaults());
  }

  /**
   * Does the same with a say in threads and time. A grid checks its matrix where the blocks are.
   */
  public static Verdict verify(
      EntrySource matrix, MatchOptions options, Matching result, RunOptions run) {
    return Verification.check(matrix, Claim.of(options, result), List.of(), run).verdict();
  }

  /**
   * Checks an assignment's pairs and total and, if it claims to be optimal, its certificate.
   *
   * @param options those with which the result was computed
   */
  public static Verdict verify(Costs costs, AssignOptions options, Matching result) {
    return verify(costs, options, result, RunOptions.defaults());
  }

  /** Does the same with a say in threads and time. */
  public static Verdict verify(
      Costs costs, AssignOptions options, Matching result, RunOptions run) {
    Costs allowed = OneToOne.allowed((Table) costs, options);
    return Verification.check(allowed, Claim.of(options, result), List.of(), run).verdict();
  }

  /**
   * Checks an allocation's pairs, amounts and objective and, if it claims to be optimal, its
   * certificate.
   *
   * @param options those with which the result was computed
   */
  public static Verdict verify(Costs costs, AssignOptions options, Allocation result) {
    return verify(costs, options, result, RunOptions.defaults());
  }

  /** Does the same with a say in threads and time. */
  public static Verdict verify(
      Costs costs, AssignOptions options, Allocation result, RunOptions run) {
    return AllocationVerification.check((Table) costs, options, result, run);
  }
}
