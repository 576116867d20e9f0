package org.matchgrid.core.internal.solver.scaling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class ExponentialTest {
  @Test
  void staysWithinTwoLastPlacesOverItsWholeRange() {
    Random random = new Random(1);
    double worst = 0;
    for (int k = 0; k < 300_000; k++) {
      double x = k < 2 ? 708 - 1416 * k : random.nextDouble(-708, 708) / (k % 2 == 0 ? 1 : 500);
      double expected = StrictMath.exp(x);
      worst = Math.max(worst, Math.abs(Exponential.of(x) - expected) / Math.ulp(expected));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
    assertThat(Exponential.of(0)).isEqualTo(1);
  }
}
