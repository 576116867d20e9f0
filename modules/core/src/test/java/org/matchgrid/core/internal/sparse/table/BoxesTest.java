package org.matchgrid.core.internal.sparse.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Control;

class BoxesTest {
  private final double[][] descending =
      IntStream.range(0, 200).mapToObj(k -> new double[] {-k}).toArray(double[][]::new);

  @Test
  void pointsOnALineAreSorted() {
    assertThat(Boxes.order(descending, 1, () -> false))
        .isEqualTo(IntStream.range(0, 200).map(k -> 199 - k).toArray());
  }

  @Test
  void nothingIsSortedOnceTheTimeIsUp() {
    Control late = new Control(RunOptions.defaults().withTimeLimit(Duration.ZERO));
    assertThat(Boxes.order(descending, 1, late::shouldStop)).isSorted();
  }
}
