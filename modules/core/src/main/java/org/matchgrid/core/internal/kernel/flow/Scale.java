package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * The size of the weights that matter, from a sample. It only steers an auction. Weights far beyond
 * the rest, such as a large cost that stands for "never", are left out.
 *
 * @param middle a typical weight
 * @param reach how far the weights lie from that; 0 if all are the same
 * @param whole whether those of the sample are whole numbers
 */
record Scale(double middle, double reach, boolean whole) {
  static final int SAMPLE = 256;

  /** A leap by this factor sets the outliers apart. */
  private static final double LEAP = 1000;

  /** Measures the lists and, where those are not all, some cells at random. */
  static Scale of(Spread spread, Choices choices) {
    List<double[]> lists = choices.sample(SAMPLE, new double[spread.columns()]);
    double[] best =
        lists.stream().filter(list -> list.length > 0).mapToDouble(list -> list[0]).toArray();
    if (best.length == 0) {
      return new Scale(0, 0, true);
    }
    Arrays.sort(best);
    double middle = best[best.length / 2];
    double[] sample =
        DoubleStream.concat(lists.stream().flatMapToDouble(Arrays::stream), cells(spread, choices))
            .filter(weight -> Math.abs(weight) < Terms.HUGE)
            .toArray();
    double[] away =
        Arrays.stream(sample).map(w -> Math.abs(w - middle)).filter(d -> d > 0).toArray();
    Arrays.sort(away);
    int last = away.length / 4;
    while (last + 1 < away.length && away[last + 1] < LEAP * away[last]) {
      last++;
    }
    boolean usable = away.length > 0 && Math.abs(middle) < Terms.HUGE;
    return new Scale(middle, usable ? away[last] : 0, Vectors.whole(sample, sample.length));
  }

  private static DoubleStream cells(Spread spread, Choices choices) {
    if (choices.areComplete()) {
      return DoubleStream.empty();
    }
    SplittableRandom random = new SplittableRandom(spread.control().seed());
    int stride = 1 + spread.rows() / (4 * SAMPLE);
    int[] column = new int[spread.rows()];
    Arrays.setAll(column, i -> i % stride == 0 ? random.nextInt(spread.columns()) : -1);
    double[] held = Entries.held(spread, column);
    return IntStream.range(0, held.length).filter(i -> column[i] >= 0).mapToDouble(i -> held[i]);
  }
}
