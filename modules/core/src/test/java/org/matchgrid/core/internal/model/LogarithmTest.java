package org.matchgrid.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void isWithinTwoLastPlacesOfTheLibrarysAtEveryMagnitude() {
    Random random = new Random(1);
    double worst = 0;
    for (int k = 0; k < 300_000; k++) {
      double value =
          switch (k % 3) {
            case 0 -> Double.longBitsToDouble(random.nextLong(1, 0x7FFL << 52));
            case 1 -> 4 * random.nextDouble() + 0.01;
            default -> Math.scalb(1 + random.nextGaussian() / 300, random.nextInt(9) - 4);
          };
      double expected = StrictMath.log(value);
      double place = Math.ulp(Math.max(1, Math.abs(expected)));
      worst =
          Math.max(worst, Math.abs(Logarithm.of(k % 2 == 0 ? value : -value) - expected) / place);
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void knowsTheEndsOfTheRange() {
    assertThat(Logarithm.of(1)).isZero();
    assertThat(Logarithm.of(0)).isEqualTo(Double.NEGATIVE_INFINITY);
    for (double value : new double[] {2, Double.MIN_VALUE, Double.MIN_NORMAL, Double.MAX_VALUE}) {
      assertThat(Logarithm.of(value)).isEqualTo(StrictMath.log(value));
    }
  }
}
