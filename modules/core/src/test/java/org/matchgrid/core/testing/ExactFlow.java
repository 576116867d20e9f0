package org.matchgrid.core.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * A minimum-cost flow by Bellman and Ford in exact arithmetic, for the three aims in their order.
 * It shares no code with the product.
 */
public final class ExactFlow {
  /** How good an allocation is, aim by aim; more is better. */
  public record Value(long minimums, long pairs, BigDecimal weight) implements Comparable<Value> {
    static final Value ZERO = new Value(0, 0, BigDecimal.ZERO);

    Value plus(Value other, long times) {
      return new Value(
          minimums + times * other.minimums,
          pairs + times * other.pairs,
          weight.add(other.weight.multiply(BigDecimal.valueOf(times))));
    }

    @Override
    public int compareTo(Value other) {
      return minimums != other.minimums
          ? Long.compare(minimums, other.minimums)
          : pairs != other.pairs
              ? Long.compare(pairs, other.pairs)
              : weight.compareTo(other.weight);
    }
  }

  private static final class Arc {
    int from;
    int to;
    long room;
    Value gain;
    Arc back;
  }

  private final List<Arc> arcs = new ArrayList<>();
  private final int source;
  private final int sink;

  /** Starts a network of rows and then columns. */
  public ExactFlow(int vertices) {
    source = vertices;
    sink = vertices + 1;
  }

  public void vertex(int v, boolean isRow, long least, long most) {
    arc(isRow ? source : v, isRow ? v : sink, least, new Value(1, 0, BigDecimal.ZERO));
    arc(isRow ? source : v, isRow ? v : sink, most - least, Value.ZERO);
  }

  public void arc(int from, int to, long room, Value gain) {
    Arc arc = new Arc();
    arc.back = new Arc();
    arc.back.back = arc;
    arc.from = from;
    arc.to = to;
    arc.room = room;
    arc.gain = gain;
    arc.back.from = to;
    arc.back.to = from;
    arc.back.gain = Value.ZERO.plus(gain, -1);
    arcs.add(arc);
    arcs.add(arc.back);
  }

  /** Augments along the best path for as long as that gains anything. */
  public Value best() {
    for (Value total = Value.ZERO; ; ) {
      Value[] gain = new Value[sink + 1];
      Arc[] last = new Arc[sink + 1];
      gain[source] = Value.ZERO;
      for (boolean changed = true; changed; ) {
        changed = false;
        for (Arc arc : arcs) {
          Value via =
              arc.room == 0 || gain[arc.from] == null ? null : gain[arc.from].plus(arc.gain, 1);
          if (via != null && (gain[arc.to] == null || via.compareTo(gain[arc.to]) > 0)) {
            gain[arc.to] = via;
            last[arc.to] = arc;
            changed = true;
          }
        }
      }
      if (gain[sink] == null || gain[sink].compareTo(Value.ZERO) <= 0) {
        return total;
      }
      long amount = Long.MAX_VALUE;
      for (int v = sink; v != source; v = last[v].from) {
        amount = Math.min(amount, last[v].room);
      }
      for (int v = sink; v != source; v = last[v].from) {
        last[v].room -= amount;
        last[v].back.room += amount;
      }
      total = total.plus(gain[sink], amount);
    }
  }
}
