package org.matchgrid.core.internal.assign;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.internal.engine.Control;
import org.matchgrid.core.internal.engine.Coordinator;
import org.matchgrid.core.internal.engine.Replica;
import org.matchgrid.core.internal.engine.Superstep;

/**
 * Scans rows where their blocks are. A superstep carries the prices that changed since the last one
 * and brings back shortlists.
 */
final class GridScanner implements Scanner {
  /** The numbers that members read in about the time of an empty superstep. */
  private static final long FREE_WORK = 1 << 22;

  /** The most numbers that one superstep reads, as a visit holds a thread of its member. */
  private static final long MOST_WORK = 1 << 29;

  /** The prices of the last checkpoint. */
  record Saved(double[] prices) implements Serializable {}

  private final Coordinator<CostRows> coordinator;
  private final long rowWork;
  private final double[] sent;
  private boolean started;

  GridScanner(Coordinator<CostRows> coordinator, Shape shape) {
    this.coordinator = coordinator;
    rowWork = shape.work();
    sent = new double[shape.columns()];
  }

  @Override
  public Candidates ask(Question question, Prices prices) {
    int[] rows = question.rows();
    Candidates answers = Candidates.empty(rows.length, question.width());
    // Each superstep takes every so-manyth row, so that all members have work in it.
    int steps = (int) Math.min(rows.length, 1 + rows.length * rowWork / MOST_WORK);
    for (int step = 0; step < steps && !control().shouldStop(); step++) {
      Question part = question.every(steps, step);
      for (Part reply : coordinator.superstep(step(part, prices)).parts()) {
        for (int k = 0; k < reply.lists().slots(); k++) {
          reply.lists().copy(k, answers, step + (reply.position() + k) * steps);
        }
      }
      control().progress("scanning rows", step, steps);
    }
    return answers;
  }

  private Scan step(Question question, Prices prices) {
    IntArrayList changed = new IntArrayList();
    for (int j = 0; j < sent.length; j++) {
      if (sent[j] != prices.own[j]) {
        sent[j] = prices.own[j];
        changed.add(j);
      }
    }
    double[] values = changed.intStream().mapToDouble(j -> sent[j]).toArray();
    int fresh = started ? 0 : sent.length;
    started = true;
    return new Scan(question, fresh, changed.toIntArray(), values, prices.level);
  }

  @Override
  public int freeRows() {
    return (int) Math.max(32, FREE_WORK / rowWork);
  }

  @Override
  public Control control() {
    return coordinator.control();
  }

  @Override
  public void gathered(long entries) {
    coordinator.gathered(entries);
  }

  @Override
  public long coreLimit() {
    return coordinator.coreLimit();
  }

  @Override
  public void checkpoint(Prices prices) {
    coordinator.checkpoint(Saved.class, () -> new Saved(prices.toArray()));
  }

  /** One block's shortlists, for the question's rows from a position on. */
  private record Part(int position, Candidates lists) implements Serializable {}

  /** The parts that have met so far. */
  private record Parts(List<Part> parts) implements Serializable {}

  /** A bidding superstep; the first one has the replicas make {@code fresh} prices of zero. */
  private record Scan(Question question, int fresh, int[] changed, double[] price, double level)
      implements Superstep<CostRows, Parts> {
    @Override
    public void update(Replica replica) {
      if (fresh > 0) {
        replica.put(Prices.class, new Prices(new double[fresh]));
      }
      Prices prices = replica.get(Prices.class);
      for (int k = 0; k < changed.length; k++) {
        prices.set(changed[k], price[k]);
      }
      prices.level = level;
      prices.settle();
    }

    @Override
    public Parts visit(CostRows block, Replica replica) {
      int from = question.rank(block.firstRow());
      int to = question.rank(block.firstRow() + block.rows());
      List<Part> parts = new ArrayList<>();
      if (from < to) {
        Candidates lists = Candidates.empty(to - from, question.width());
        double[] buffer = new double[block.columns()];
        new RowGroup(question, replica.get(Prices.class), block.depth(), buffer)
            .answer(block, from, to, lists, 0);
        parts.add(new Part(from, lists));
      }
      return new Parts(parts);
    }

    @Override
    public Parts merge(Parts left, Parts right) {
      left.parts().addAll(right.parts());
      return left;
    }
  }
}
