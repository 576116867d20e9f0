package org.matchgrid.core.internal.kernel.replica;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.model.Outcome;
import org.matchgrid.core.internal.sparse.Vectors;

/**
 * Makes a complete matching with nearly right prices exact. Members {@link Raise} prices until no
 * row prefers another column (Bellman and Ford), and each column notes the row that raised it last
 * as its parent. Every few supersteps the coordinator follows the parents. It carries raises down
 * the forest, which spares the supersteps of a long chain, and flips each cycle, which is a better
 * matching.
 *
 * <p>Free columns and opting out all cost one <em>level</em>. A path that raises one of them above
 * it is flipped if that gains, and otherwise lifts the level. Every flip adds weight, and between
 * flips prices can only grow without bound around a cycle, so it ends.
 */
public final class Mender {
  private static final int STEPS_A_WALK = 4;
  private static final byte ON_PATH = 1;
  private static final byte DONE = 2;

  /**
   * What a mending is to reach.
   *
   * @param amount the regret that any row may keep; a share of its weight comes on top
   * @param most no row may keep more than this
   * @param slack how far behind its best a row's column may be put
   * @param flips whether pairs may change; if not, free columns may have any price
   */
  public record Terms(double amount, double share, double most, double slack, boolean flips)
      implements Serializable {
    double regret(double weight) {
      return Math.min(amount + share * Math.abs(weight), most);
    }
  }

  private final Auctioneer auctioneer;
  private final Terms terms;
  private final double[] price;
  private final int[] mate;
  private final int[] parent;

  /** By how much each column's entry outweighs its parent's own. */
  private final double[] gain;

  /** The same for the rows that would rather opt out. */
  private final Int2DoubleOpenHashMap leaving = new Int2DoubleOpenHashMap();

  private final byte[] mark;
  private final BitSet moved = new BitSet();
  private final IntArrayList path = new IntArrayList();
  private double level;
  private double ulps;
  private boolean vain;
  private long taken;

  /** Prepares to mend an auctioneer in which nobody waits. */
  public Mender(Auctioneer auctioneer, Terms terms) {
    this.auctioneer = auctioneer;
    this.terms = terms;
    price = auctioneer.price;
    mate = auctioneer.pairs.columnOfRow();
    parent = new int[price.length];
    gain = new double[price.length];
    mark = new byte[price.length];
  }

  /**
   * Mends for at most so many supersteps. The matching stays complete.
   *
   * @param between runs whenever the pairs are worth saving
   */
  public Outcome run(long steps, Runnable between) {
    Outcome outcome;
    do {
      auctioneer.refresh();
      Arrays.fill(parent, -1);
      leaving.clear();
      level = 0;
      outcome = mend(steps - taken, between);
    } while (outcome == Outcome.DONE && auctioneer.mayHideEntries());
    return outcome;
  }

  private Outcome mend(long steps, Runnable between) {
    Outcome outcome = Outcome.OVER_BUDGET;
    auctioneer.expectMany();
    for (long step = 0; step < steps && outcome == Outcome.OVER_BUDGET; step++, taken++) {
      if (auctioneer.control().shouldStop()) {
        outcome = Outcome.OUT_OF_TIME;
        break;
      }
      auctioneer.control().progress("mending prices", taken, 0);
      Offers raises = auctioneer.play(new Raise(terms, step == 0, level, ulps));
      note(raises);
      boolean quiet = raises.queued() == 0 && auctioneer.isTold();
      if (quiet || step % STEPS_A_WALK == STEPS_A_WALK - 1) {
        double before = level;
        walk();
        outcome = quiet && auctioneer.isTold() && level == before ? Outcome.DONE : outcome;
        between.run();
      }
    }
    for (int j = 0; j < price.length; j++) {
      auctioneer.set(j, outcome == Outcome.DONE && isSpare(j) ? 0 : price[j] - level);
      if (level > 0) {
        // The members may not have lifted this price yet, so they must hear of it in any case.
        auctioneer.touch(j);
      }
    }
    return outcome;
  }

  private boolean isSpare(int j) {
    return terms.flips && auctioneer.pairs.rowOfColumn()[j] < 0;
  }

  private void note(Offers raises) {
    for (int k = 0; k < raises.size(); k++) {
      int j = raises.column()[k];
      if (j >= price.length) {
        leaving.put(raises.row()[k], raises.gain()[k]);
      } else {
        auctioneer.set(j, raises.value()[k]);
        parent[j] = raises.row()[k];
        gain[j] = raises.gain()[k] - terms.slack;
      }
    }
  }

  /** Returns the column of a column's parent, or -1. */
  private int above(int j) {
    return parent[j] < 0 ? -1 : mate[parent[j]];
  }

  private void walk() {
    Arrays.fill(mark, (byte) 0);
    vain = false;
    for (int j = 0; j < price.length; j++) {
      if (parent[j] >= 0 && mark[j] == 0) {
        climb(j);
      }
    }
    forgetMoved();
    if (terms.flips) {
      flipPaths();
    }
    // Rounding alone went round a cycle, so the members must let more of it pass.
    ulps = vain ? Math.max(1, 2 * ulps) : ulps;
  }

  /** Goes up from a column to one that is done, and carries the raises down again. */
  private void climb(int from) {
    int top = from;
    for (; top >= 0 && parent[top] >= 0 && mark[top] == 0; top = above(top)) {
      mark[top] = ON_PATH;
      path.add(top);
    }
    if (top >= 0 && mark[top] == ON_PATH) {
      int first = path.lastIndexOf(top);
      IntList cycle = path.subList(first, path.size());
      cycle.forEach(j -> mark[j] = DONE);
      if (!terms.flips || !flipIfGaining(cycle, 0)) {
        vain = true;
        parent[top] = -1;
      }
      path.size(first);
    }
    while (!path.isEmpty()) {
      int j = path.popInt();
      mark[j] = DONE;
      if (!moved.get(parent[j]) && above(j) >= 0) {
        double raised = price[above(j)] + gain[j];
        double rounding = (4 + ulps) * Math.ulp(Math.abs(raised) + Math.abs(gain[j]));
        if (raised - price[j] > terms.regret(0) + rounding) {
          auctioneer.set(j, raised);
        }
      }
    }
  }

  /** Gives some columns to their parents, if that gains more than rounding could feign. */
  private boolean flipIfGaining(IntList columns, double besides) {
    double[] gains = new double[columns.size() + 1];
    double rounding = 0;
    for (int k = 0; k < gains.length; k++) {
      gains[k] = k < columns.size() ? gain[columns.getInt(k)] : besides;
      rounding += Math.ulp(gains[k]) / 2;
    }
    if (!(Vectors.sum(gains) > Math.min(rounding, terms.most))) {
      return false;
    }
    for (int k = 0; k < columns.size(); k++) {
      int j = columns.getInt(k);
      auctioneer.give(j, parent[j]);
      moved.set(parent[j]);
    }
    return true;
  }

  /** What a row noted was relative to the column that it had. */
  private void forgetMoved() {
    if (!moved.isEmpty()) {
      for (int j = 0; j < parent.length; j++) {
        parent[j] = parent[j] >= 0 && moved.get(parent[j]) ? -1 : parent[j];
      }
      leaving.keySet().removeIf(moved::get);
      moved.clear();
    }
  }

  /** Returns the price that a free column has reached, or a row's opting out if {@code end < 0}. */
  private double priceOf(int end) {
    return end < 0 ? price[mate[~end]] + leaving.get(~end) : price[end];
  }

  /** Returns the ends of paths that are above the level, the dearest first. */
  private int[] ends() {
    int[] ends =
        IntStream.concat(
                leaving.keySet().intStream().sorted().map(row -> ~row),
                IntStream.range(0, price.length).filter(j -> price[j] > level && isSpare(j)))
            .filter(end -> priceOf(end) - level > terms.regret(0) + ulps * Math.ulp(level))
            .toArray();
    IntArrays.stableSort(ends, (a, b) -> Double.compare(priceOf(b), priceOf(a)));
    return ends;
  }

  private void flipPaths() {
    Arrays.fill(mark, (byte) 0);
    double highest = level;
    for (int end : ends()) {
      if (end < 0 && moved.get(~end)) {
        continue;
      }
      int top = end < 0 ? mate[~end] : end;
      double reached = priceOf(end);
      for (;
          top >= 0 && mark[top] == 0 && parent[top] >= 0 && !moved.get(parent[top]);
          top = above(top)) {
        mark[top] = DONE;
        path.add(top);
      }
      if (top < 0 || (mark[top] == 0 && parent[top] < 0)) {
        boolean mayBeFree = top < 0 || !auctioneer.cover.column()[top];
        if (top >= 0) {
          mark[top] = DONE;
        }
        if (!mayBeFree || !flipIfGaining(path, end < 0 ? leaving.get(~end) : 0)) {
          vain |= top < 0 || (mayBeFree && price[top] <= level);
          highest = Math.max(highest, reached);
        } else {
          moved.set(end < 0 ? ~end : parent[end]);
          if (top >= 0) {
            auctioneer.give(top, -1);
          }
        }
      }
      path.clear();
    }
    forgetMoved();
    lift(highest);
  }

  private void lift(double to) {
    if (to > level) {
      level = to;
      for (int j = 0; j < price.length; j++) {
        if (price[j] <= level && !auctioneer.cover.column()[j]) {
          price[j] = level;
          parent[j] = -1;
        }
      }
    }
  }
}
