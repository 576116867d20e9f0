package org.matchgrid.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.internal.model.Claim;
import org.matchgrid.core.testing.HardProblem;

/** Swaps two pairs of a proved result for worse ones, and makes the rest of it agree. */
class ForgeryTest {

  /** A forgery without a gap poses as a result of the first release, which had none. */
  @ParameterizedTest
  @CsvSource({
    "0, false, true",
    "0, true, true",
    "1e12, true, true",
    "1e20, true, true",
    "1e300, true, true",
    "0, false, false",
    "0, true, false",
    "1e12, true, false",
    "1e20, true, false"
  })
  void everyForgeryThatLosesMoreThanTheMeasureIsRejected(double raise, boolean tight, boolean gap) {
    int forgeries = 0;
    for (int seed = 0; seed < 400; seed++) {
      HardProblem problem = new HardProblem(seed, true);
      Matching result = problem.solve(RunOptions.defaults());
      int[] mates = swapped(problem, result, new Random(seed));
      BigDecimal loss = problem.total(result.columnOfRow()).subtract(problem.total(mates));
      if (result.optimal() && loss.compareTo(problem.measure(mates)) > 0) {
        Claim forged = forged(problem, problem.claim(result), mates, raise, tight);
        if (!gap) {
          forged.numbers().remove("gap");
        }
        Verdict verdict = problem.verify(forged);
        assertThat(verdict.accepted()).as(problem::toString).isFalse();
        assertThat(verdict.reason()).as(problem::toString).contains("gap");
        forgeries++;
      }
    }
    assertThat(forgeries).isGreaterThan(150);
  }

  /** Returns the pairs after a swap that is allowed, if it comes upon one. */
  private static int[] swapped(HardProblem problem, Matching result, Random random) {
    int[] mates = result.columnOfRow();
    for (int tries = 0; tries < 50; tries++) {
      int i = random.nextInt(mates.length);
      int k = random.nextInt(mates.length);
      if (i != k
          && mates[i] >= 0
          && mates[k] >= 0
          && problem.weight(i, mates[k]) >= problem.optOut()
          && problem.weight(k, mates[i]) >= problem.optOut()) {
        int column = mates[i];
        mates[i] = mates[k];
        mates[k] = column;
        break;
      }
    }
    return mates;
  }

  private static Claim forged(
      HardProblem problem, Claim real, int[] mates, double raise, boolean tight) {
    double[] v = Arrays.stream(real.numbers().get("columnDuals")).map(x -> x + raise).toArray();
    double[] u = real.numbers().get("rowDuals").clone();
    int[] matched = IntStream.range(0, mates.length).filter(i -> mates[i] >= 0).toArray();
    BigDecimal weight = BigDecimal.ZERO;
    for (int i : matched) {
      u[i] = tight ? problem.weight(i, mates[i]) - v[mates[i]] : u[i];
      weight = weight.add(new BigDecimal(problem.weight(i, mates[i])));
    }
    Map<String, int[]> indices = new HashMap<>(real.indices());
    Map<String, double[]> numbers = new HashMap<>(real.numbers());
    indices.put("columnOfRow", mates);
    numbers.putAll(Map.of("rowDuals", u, "columnDuals", v));
    numbers.keySet().removeIf(name -> name.endsWith("Scaling"));
    double objective = problem.sign() * weight.doubleValue();
    return new Claim(
        real.task(),
        false,
        real.keepZeros(),
        real.rows(),
        real.columns(),
        real.entries(),
        real.matched(),
        objective,
        objective,
        true,
        indices,
        numbers);
  }
}
