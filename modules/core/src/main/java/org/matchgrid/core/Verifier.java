package org.matchgrid.core;

import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.verify.Claim;
import org.matchgrid.core.internal.verify.ClaimCheck;

/**
 * Checks a result against its input, in a few passes and with no code of any solver.
 *
 * <p>A difference counts as rounding if it is below a billionth of the matched weights, or within
 * the last few bits of the duals that it comes from. Duals far larger than any proof needs are
 * refused, so a huge cost that is not taken hides nothing. Where a huge cost is taken, or a huge
 * gain passed over, a proof says little of the small choices.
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
    return ClaimCheck.check(SparseMatrix.from(matrix), Claim.of(options, result));
  }

  /**
   * Checks an assignment's pairs and total and, if it claims to be optimal, its certificate.
   *
   * @param options those with which the result was computed
   */
  public static Verdict verify(Costs costs, AssignOptions options, Matching result) {
    return ClaimCheck.check(costs, Claim.of(options, result));
  }
}
