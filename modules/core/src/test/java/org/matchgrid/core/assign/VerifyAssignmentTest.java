package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.internal.model.Claim.Listed;

class VerifyAssignmentTest {
  private static final AssignOptions LEAST = AssignOptions.defaults();

  private final Costs costs = Costs.of(new double[][] {{1, 4, 9}, {2, 3, Problems.NEVER}});
  private final Listed first = new Listed(new int[] {0, 1}, 2, 4);
  private final Listed second = new Listed(new int[] {1, 0}, 2, 6);
  private final Listed third = new Listed(new int[] {2, 0}, 2, 11);

  @Test
  void aProofFailsOnceAnUnchosenPairIsCheapEnoughToBeatIt() {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      double[][] cells = Problems.tiny(random);
      AssignOptions options = Problems.anyOptions(random);
      Costs changing = Costs.of(cells);
      Matching result = Assignments.assign(changing, options);
      int row = random.nextInt(cells.length);
      cells[row][random.nextInt(cells[0].length)] += options.maximize() ? 60 : -60;
      BigDecimal least = Problems.allLosses(changing, options).get(0);
      if (Problems.loss(changing, options, result.columnOfRow()).compareTo(least) > 0) {
        assertThat(Verifier.verify(changing, options, result).accepted())
            .as("trial %d", trial)
            .isFalse();
      }
    }
  }

  @Test
  void aCostThatNobodyTakesIsNoLicenceForDualsThatHideAFault() {
    Costs table = Costs.of(new double[][] {{1, 5, 1e30}, {5, 1, 1e30}, {1e30, 1e30, 1}});
    Map<String, int[]> indices =
        Map.of(
            "columnOfRow", new int[] {1, 0, 2},
            "coverRows", new int[] {0, 1, 2},
            "coverColumns", new int[0]);
    Map<String, double[]> duals =
        Map.of(
            "rowDuals", new double[] {-1e20, -1e20, -1},
            "columnDuals", new double[] {1e20, 1e20, 0});
    Claim forged = new Claim("min-cost", false, true, 3, 3, 9, 3, 11, 11, true, indices, duals);
    assertThat(
            Verification.check(table, forged, List.of(), RunOptions.defaults()).verdict().reason())
        .contains("leave a gap of 8");
  }

  private Verdict check(Listed... list) {
    double[] objectives = Arrays.stream(list).mapToDouble(Listed::objective).toArray();
    Claim claim = Claim.of(LEAST, Assignments.assign(costs));
    claim.numbers().put("objectives", objectives);
    return Verification.check(costs, claim, List.of(list), Problems.LOCAL).verdict();
  }

  @Test
  void aTrueRankingIsAccepted() {
    assertThat(check(first, second, third).proved()).isTrue();
  }

  @Test
  void eachFaultOfARankingIsNamed() {
    assertThat(check(second, third).reason()).contains("first solution");
    assertThat(check(first, third, second).reason()).contains("solution 3 is better");
    assertThat(check(first, second, second).reason()).contains("repeats");
    assertThat(check(first, new Listed(new int[] {2, -1}, 1, 9)).reason())
        .contains("number of pairs");
    assertThat(check(first, new Listed(new int[] {0, 2}, 2, 9)).reason()).contains("not allowed");
    assertThat(check(first, new Listed(new int[] {1, 1}, 2, 7)).reason()).contains("twice");
    assertThat(check(first, new Listed(new int[] {1}, 1, 4)).reason()).contains("wrong length");
  }
}
