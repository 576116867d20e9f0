package org.matchgrid.core.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WeighedRowsTest {
  @Test
  void theCeilingLiesJustAboveTheLogarithm() {
    Random random = new Random(1);
    for (int k = 0; k < 50_000; k++) {
      double size = Math.scalb(1 + random.nextDouble(), random.nextInt(-1022, 1024));
      double value = k % 2 == 0 ? size : -size;
      assertThat(WeighedRows.logCeiling(value) - Math.log(size)).isBetween(0.0, 0.061);
    }
  }

  @Test
  void theCeilingHoldsAtTheEndsOfTheRange() {
    for (double value :
        new double[] {0, Double.MIN_VALUE, 0.7 * Double.MIN_NORMAL, 1, Double.MAX_VALUE}) {
      assertThat(WeighedRows.logCeiling(value)).isGreaterThan(Math.log(value));
    }
  }
}
