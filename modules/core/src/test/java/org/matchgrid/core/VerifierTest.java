package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;

class VerifierTest {
  private static final MatchOptions PRODUCT = MatchOptions.defaults();

  /** The best pairs are the diagonal, though the first two rows both like the first column. */
  private final SparseMatrix matrix =
      SparseMatrix.of(new double[][] {{9, 1, 0}, {8, 4, 1}, {0, 2, 5}});

  /** Returns why a true result is rejected once its lists have been changed. */
  private String rejection(MatchOptions options, Consumer<Claim> change) {
    Claim claim = Claim.of(options, Matchings.match(matrix, options));
    assertThat(
            Verification.check(matrix, claim, List.of(), RunOptions.defaults()).verdict().proved())
        .isTrue();
    change.accept(claim);
    Verdict verdict = Verification.check(matrix, claim, List.of(), RunOptions.defaults()).verdict();
    assertThat(verdict.accepted()).isFalse();
    return verdict.reason();
  }

  private String withIndices(MatchOptions options, String name, int... indices) {
    return rejection(options, claim -> claim.indices().put(name, indices));
  }

  @Test
  void namesEachFaultOfThePairs() {
    assertThat(withIndices(PRODUCT, "columnOfRow", 2, 1, 0)).contains("not an entry");
    assertThat(withIndices(PRODUCT, "columnOfRow", 0, 1, 7)).contains("not an entry");
    assertThat(withIndices(PRODUCT, "columnOfRow", 0, 0, 2)).contains("matched twice");
    assertThat(withIndices(PRODUCT, "columnOfRow", 0, 1, -1)).contains("the pairs are 2");
    assertThat(withIndices(PRODUCT, "columnOfRow", 1, 0, 2)).contains("the pairs come to");
  }

  @Test
  void namesEachFaultOfACover() {
    assertThat(withIndices(PRODUCT, "coverRows", 0, 1)).contains("misses an entry: row 2");
    assertThat(withIndices(PRODUCT, "coverRows", 0, 1, 1)).contains("twice");
    assertThat(withIndices(PRODUCT, "coverColumns", 0)).contains("outnumbers");
    MatchOptions bottleneck = PRODUCT.withObjective(Objective.BOTTLENECK);
    assertThat(withIndices(bottleneck, "heavierCoverRows", 0, 1, 2)).contains("not smaller");
    assertThat(withIndices(bottleneck, "heavierCoverColumns")).contains("above the objective");
  }

  @Test
  void namesEachFaultOfTheDualsAndTheScaling() {
    assertThat(rejection(PRODUCT, claim -> claim.numbers().remove("rowDuals"))).contains("missing");
    assertThat(rejection(PRODUCT, claim -> claim.numbers().get("rowDuals")[1] += 1e-6))
        .contains("not tight: row 1");
    double[] matched = {Math.log(9), Math.log(4), Math.log(5)};
    Map<String, double[]> tightOnly = Map.of("rowDuals", matched, "columnDuals", new double[3]);
    assertThat(rejection(PRODUCT, claim -> claim.numbers().putAll(tightOnly)))
        .contains("outweighs its duals: row 1, column 0");
    assertThat(rejection(PRODUCT, claim -> claim.numbers().get("rowScaling")[2] /= 2))
        .contains("does not scale to 1: row 2");
  }

  @Test
  void rejectsAFalseTotalOfPairsWhoseMagnitudesOverflow() {
    SparseMatrix huge = SparseMatrix.of(new double[][] {{1e308, 0}, {0, -1e308}});
    Map<String, int[]> diagonal = Map.of("columnOfRow", new int[] {0, 1});
    for (String task : new String[] {"sum", "min-cost"}) {
      Claim claim = new Claim(task, false, false, 2, 2, 2, 2, 1e305, 0, false, diagonal, Map.of());
      assertThat(
              Verification.check(huge, claim, List.of(), RunOptions.defaults()).verdict().reason())
          .as(task)
          .contains("the pairs come to");
    }
  }
}
