package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.FlowProof;
import org.matchgrid.core.testing.CapacityProblem;

class VerifyAllocationTest {
  private static final Costs COSTS = Costs.of(new double[][] {{1, 2, 7}, {1, 9, 8}});
  private static final AssignOptions OPTIONS = AssignOptions.defaults().withRowCapacity(2);

  /** Returns the pairs of one result, with true totals, under the proof of another. */
  private static Allotment claim(Allocation pairs, double objective, FlowProof proof) {
    return Allotment.stored(
        pairs.rows(),
        pairs.columns(),
        pairs.entries(),
        pairs.matched(),
        pairs.pairRows(),
        pairs.pairColumns(),
        pairs.pairAmounts(),
        objective,
        objective,
        0,
        proof);
  }

  private static String reason(int[] rows, int[] columns, long[] amounts, double objective) {
    FlowProof proof = ((Allotment) Assignments.allocate(COSTS, OPTIONS)).proof();
    long matched = Arrays.stream(amounts).sum();
    Allotment claim =
        Allotment.stored(2, 3, 6, matched, rows, columns, amounts, objective, objective, 0, proof);
    return Verifier.verify(COSTS, OPTIONS, claim).reason();
  }

  @Test
  void namesTheFirstFault() {
    int[] rows = {0, 0, 1};
    long[] ones = {1, 1, 1};
    assertThat(reason(rows, new int[] {1, 2, 0}, ones, 10)).isEqualTo("proved optimal");
    assertThat(reason(rows, new int[] {1, 2, 0}, ones, 9)).contains("the pairs come to 10");
    assertThat(reason(rows, new int[] {1, 1, 0}, ones, 5)).contains("listed twice");
    assertThat(reason(rows, new int[] {1, 3, 0}, ones, 5)).contains("not an entry");
    assertThat(reason(rows, new int[] {0, 1, 0}, ones, 4)).contains("above its capacity");
    assertThat(reason(rows, new int[] {1, 2}, ones, 4)).contains("differ in length");
    assertThat(reason(rows, new int[] {1, 2, 0}, new long[] {1, 1, 2}, 11)).contains("more often");
    assertThat(reason(rows, new int[] {1, 2, 0}, new long[] {1, 1, -1}, 8)).contains("no amount");
    assertThat(reason(new int[] {0, 1}, new int[] {1, 0}, new long[] {1, 1}, 3)).contains("rank");
    assertThat(reason(rows, new int[] {0, 1, 2}, ones, 11)).contains("duals");
  }

  @Test
  void aPairThatALimitForbidsIsRejected() {
    Allocation result = Assignments.allocate(COSTS, OPTIONS);
    assertThat(Verifier.verify(COSTS, OPTIONS.withForbidAbove(5), result).reason())
        .isEqualTo("a pair is not an entry, and so not allowed: row 0, column 2 (counted from 0)");
  }

  /** The worse pairs are those that are best once some of the right ones are forbidden. */
  @Test
  void noCertificateProvesWorsePairs() {
    int forgeries = 0;
    for (int seed = 0; seed < 500; seed++) {
      CapacityProblem problem = new CapacityProblem(seed, true);
      AssignOptions options = problem.options();
      Allotment best = (Allotment) Assignments.allocate(problem.costs(), options);
      if (best.matched() == 0 || problem.isWide() || options.forbiddenRows().length > 0) {
        continue;
      }
      AssignOptions narrower =
          options.withForbidden(new int[] {best.pairRows()[0]}, new int[] {best.pairColumns()[0]});
      Allotment other = (Allotment) Assignments.allocate(problem.costs(), narrower);
      if (problem.isAsGood(other, best)) {
        continue;
      }
      Allotment worse =
          Allotment.stored(
              other.rows(),
              other.columns(),
              best.entries(),
              other.matched(),
              other.pairRows(),
              other.pairColumns(),
              other.pairAmounts(),
              other.objective(),
              other.objective(),
              0,
              null);
      assertThat(Verifier.verify(problem.costs(), options, worse).accepted()).isTrue();
      Random random = new Random(seed);
      for (FlowProof proof :
          new FlowProof[] {best.proof(), other.proof(), huge(other.proof(), random)}) {
        assertThat(
                Verifier.verify(problem.costs(), options, claim(worse, worse.objective(), proof))
                    .accepted())
            .as(problem::toString)
            .isFalse();
        forgeries++;
      }
    }
    assertThat(forgeries).isGreaterThan(300);
  }

  /** Duals so large that any tolerance on them would hide the loss. */
  private static FlowProof huge(FlowProof proof, Random random) {
    double shift = Math.pow(10, 15 + random.nextInt(200)) * (random.nextBoolean() ? 1 : -1);
    Duals rows = proof.rows().plus(-shift);
    Duals columns = proof.columns().plus(shift);
    return new FlowProof(rows, columns, proof.better(), proof.overall());
  }

  @Test
  void malformedRanksAreRejected() {
    Allotment best = (Allotment) Assignments.allocate(COSTS, OPTIONS);
    Duals wild = new Duals(IntStream.of(9, 9).toArray(), new double[2]);
    for (Duals rows : new Duals[] {wild, Duals.zero(1), best.proof().rows().plus(Double.NaN)}) {
      FlowProof proof = new FlowProof(rows, best.proof().columns(), Cut.NONE, Cut.NONE);
      assertThat(Verifier.verify(COSTS, OPTIONS, claim(best, 10, proof)).accepted()).isFalse();
    }
  }
}
