package org.matchgrid.core.internal.proof;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.runtime.Pass;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.Census;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.RowBuilder;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Seeker;
import org.matchgrid.core.internal.sparse.Vectors;

/** Plain questions about the entries of a problem, each answered in one pass. */
public final class Entries {
  private Entries() {}

  /**
   * Counts the entries, and refuses NaN. The time limit cuts the count short only where cells are
   * computed: a pass over stored ones is quick, and a result with the wrong count does not verify.
   */
  public static Census census(Spread spread) {
    return spread.read(new Count());
  }

  /** Returns the weight of each row's pair: 0 for a free row, and infinite for what is no entry. */
  public static double[] held(Spread spread, int[] columnOfRow) {
    double[] held = new double[spread.rows()];
    for (Run run : spread.read(new Held(columnOfRow, spread.sign()))) {
      System.arraycopy(run.weights, 0, held, run.firstRow, run.weights.length);
    }
    return held;
  }

  /** Returns whether every weight is a whole number. */
  public static boolean areWhole(Spread spread) {
    return spread.read(new Whole(spread.columns()));
  }

  /** Returns all entries with their weights; fewer if the time is up. */
  public static RowBlock all(Spread spread) {
    if (spread.whole() instanceof RowBlock weights && spread.sign() > 0) {
      return weights;
    }
    double[] bars = Vectors.filled(spread.rows(), Double.NEGATIVE_INFINITY);
    return above(spread, new double[spread.columns()], bars, Integer.MAX_VALUE);
  }

  /** Returns up to so many entries of each row whose weight less price is above the row's bar. */
  public static RowBlock above(Spread spread, double[] prices, double[] bars, int most) {
    Picked[] pieces = spread.read(new Above(spread.sign(), prices, bars, most));
    return Picked.addTo(RowBuilder.empty(spread.rows(), spread.columns()), List.of(pieces));
  }

  private static <T> T[] concat(T[] left, T[] right) {
    T[] both = Arrays.copyOf(left, left.length + right.length);
    System.arraycopy(right, 0, both, left.length, right.length);
    return both;
  }

  /** Takes the census. */
  private record Count() implements Pass<Census> {
    @Override
    public Reader<Census> open() {
      return Rows::census;
    }

    @Override
    public Census merge(Census left, Census right) {
      return left.and(right);
    }

    @Override
    public boolean canStop(Rows block) {
      return !block.isStored();
    }
  }

  /** The weights of the pairs of consecutive rows. */
  private record Run(int firstRow, double[] weights) implements Serializable {}

  /** Looks up the pairs. */
  private record Held(int[] columnOfRow, double sign) implements Pass<Run[]> {
    @Override
    public Reader<Run[]> open() {
      return (block, from, to) -> {
        double[] weights = new double[to - from];
        for (int i = from; i < to; i++) {
          weights[i - from] = columnOfRow[i] < 0 ? 0 : sign * block.cell(i, columnOfRow[i]);
        }
        return new Run[] {new Run(from, weights)};
      };
    }

    @Override
    public Run[] merge(Run[] left, Run[] right) {
      return concat(left, right);
    }

    @Override
    public boolean canStop(Rows block) {
      return false;
    }
  }

  /** Looks for a fraction, until any reader of its process has found one. */
  private record Whole(int columns) implements Pass<Boolean> {
    @Override
    public Reader<Boolean> open() {
      Prices none = new Prices(new double[columns]);
      AtomicBoolean fraction = new AtomicBoolean();
      Supplier<Seeker> maker =
          () ->
              new Seeker(1, none) {
                @Override
                protected void open(int row) {
                  double far = Double.POSITIVE_INFINITY;
                  aim(none, fraction.get() ? far : -far, far);
                }

                @Override
                protected void hit(int column, double weight, double worth) {
                  if (weight != Math.rint(weight)) {
                    fraction.set(true);
                    raise(Double.POSITIVE_INFINITY);
                  }
                }
              };
      return (block, from, to) -> {
        new RowGroup(block, 1, 0, maker).scan(from, to, row -> row);
        return !fraction.get();
      };
    }

    @Override
    public Boolean merge(Boolean left, Boolean right) {
      return left && right;
    }
  }

  /** Collects the entries above the bars. */
  private record Above(double sign, double[] price, double[] bars, int most)
      implements Pass<Picked[]> {
    @Override
    public Reader<Picked[]> open() {
      Prices prices = new Prices(price);
      return (block, from, to) -> {
        RowBuilder found = new RowBuilder(to - from, price.length, 0);
        new RowGroup(block, 1, 0, () -> new Collector(this, prices, found))
            .scan(from, to, row -> row);
        int[] rows = IntStream.range(from, to).toArray();
        return new Picked[] {new Picked(rows, found.build(), new double[0])};
      };
    }

    @Override
    public Picked[] merge(Picked[] left, Picked[] right) {
      return concat(left, right);
    }
  }

  /** The seeker of {@link Above}. */
  private static final class Collector extends Seeker {
    private final Above wanted;
    private final RowBuilder found;
    private int count;

    Collector(Above wanted, Prices prices, RowBuilder found) {
      super(wanted.sign, prices);
      this.wanted = wanted;
      this.found = found;
    }

    @Override
    protected void open(int row) {
      count = 0;
      aim(prices(), wanted.bars[row], Double.POSITIVE_INFINITY);
    }

    @Override
    protected void hit(int column, double weight, double worth) {
      found.add(column, weight);
      if (++count == wanted.most) {
        raise(Double.POSITIVE_INFINITY);
      }
    }

    @Override
    protected void close(int row) {
      found.endRow();
    }
  }
}
