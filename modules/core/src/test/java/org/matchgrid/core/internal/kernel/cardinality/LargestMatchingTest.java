package org.matchgrid.core.internal.kernel.cardinality;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

class LargestMatchingTest {
  @Test
  void makesAnyStartLargestOnAnyShape() {
    Random random = new Random(1);
    for (int trial = 0; trial < 2000; trial++) {
      RowBlock matrix = Patterns.random(random, trial % 100 == 0 ? 20_000 : 40);
      Pairs pairs = Patterns.someOf(matrix, random);
      LargestMatching.extend(matrix, pairs, Control.serial());
      Patterns.assertProved(matrix, pairs, Patterns.canonicalCover(matrix, pairs));
    }
  }
}
