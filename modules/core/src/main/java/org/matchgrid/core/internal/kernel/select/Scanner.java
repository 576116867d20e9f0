package org.matchgrid.core.internal.kernel.select;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.Picked;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Asks rows for their best entries, wherever they are. On a grid a superstep carries the prices
 * that changed since the last one. Threads do not change an answer. One thread calls it.
 */
public final class Scanner {
  /** The numbers that members read in about the time of an empty superstep. */
  private static final long FREE_WORK = 1 << 22;

  /** The most numbers that one superstep reads, as a visit holds a thread of its member. */
  private static final long MOST_WORK = 1 << 29;

  private final Spread spread;
  private double @Nullable [] sent;
  private long salt;

  public Scanner(Spread spread) {
    this.spread = spread;
    salt = spread.control().seed();
  }

  /** Returns the best entries of some rows, ascending. An infinite price hides a column. */
  public List<Picked> best(int[] rows, double sign, double[] prices, int width) {
    double[] floors = Vectors.filled(rows.length, Double.NEGATIVE_INFINITY);
    return ask(
        new Question(rows, floors, sign, Double.POSITIVE_INFINITY, width, 0, ++salt),
        new Prices(prices));
  }

  /** Returns the answers in pieces, some of which are missing if the control has stopped. */
  public List<Picked> ask(Question question, Prices prices) {
    Rows whole = spread.whole();
    return whole == null ? askMembers(question, prices) : askThreads(whole, question, prices);
  }

  /** Returns how many rows can be scanned in the time that it takes to ask at all. */
  public int freeRows() {
    return spread.grid() == null ? 0 : (int) Math.max(32, FREE_WORK / spread.shape().work());
  }

  private List<Picked> askThreads(Rows whole, Question question, Prices prices) {
    prices.settle();
    Control control = spread.control();
    int count = question.rows().length;
    long groups = Spread.TASK_WORK / 2 / spread.shape().work() / Spread.LEAST_TASK_ROWS;
    int size = (int) Math.max(1, groups) * Spread.LEAST_TASK_ROWS;
    Picked[] pieces = new Picked[(count + size - 1) / size];
    control.parallel(
        pieces.length,
        k -> {
          control.progress("scanning rows", k, pieces.length);
          int to = control.shouldStop() ? k * size : Math.min(count, (k + 1) * size);
          pieces[k] = Shortlist.answer(question, prices, whole, k * size, to);
        });
    return List.of(pieces);
  }

  /** Each superstep takes every so-manyth row, so that all members have work in it. */
  private List<Picked> askMembers(Question question, Prices prices) {
    int count = question.rows().length;
    int steps = (int) Math.min(count, 1 + count * spread.shape().work() / MOST_WORK);
    List<Picked> pieces = new ArrayList<>();
    for (int step = 0; step < steps && !spread.control().shouldStop(); step++) {
      Scan scan = step(question.every(steps, step), prices);
      pieces.addAll(Objects.requireNonNull(spread.grid()).superstep(scan).all());
      spread.control().progress("scanning rows", step, steps);
    }
    return pieces;
  }

  private Scan step(Question question, Prices prices) {
    int fresh = sent == null ? spread.columns() : -1;
    double[] known = sent == null ? new double[fresh] : sent;
    sent = known;
    int[] changed =
        IntStream.range(0, known.length).filter(j -> known[j] != prices.own()[j]).toArray();
    System.arraycopy(prices.own(), 0, known, 0, known.length);
    return new Scan(question, fresh, changed, Vectors.picked(known, changed), prices.level());
  }

  /** The answers that have met so far. */
  private record Pieces(List<Picked> all) implements Serializable {}

  /** A scan as a superstep; the first one has the replicas make {@code fresh} prices of zero. */
  private record Scan(Question question, int fresh, int[] changed, double[] price, double level)
      implements Superstep<Rows, Pieces> {
    @Override
    public void update(Replica replica) {
      if (fresh >= 0) {
        replica.put(Prices.class, new Prices(new double[fresh]));
      }
      Prices prices = replica.get(Prices.class);
      for (int k = 0; k < changed.length; k++) {
        prices.set(changed[k], price[k]);
      }
      prices.level(level);
      prices.settle();
    }

    @Override
    public Pieces visit(Rows block, Replica replica) {
      int from = question.rank(block.firstRow());
      int to = question.rank(block.firstRow() + block.rows());
      Rows view = Weighing.view(block, replica);
      return new Pieces(
          List.of(Shortlist.answer(question, replica.get(Prices.class), view, from, to)));
    }

    @Override
    public Pieces merge(Pieces left, Pieces right) {
      return new Pieces(Picked.concat(left.all, right.all));
    }
  }
}
