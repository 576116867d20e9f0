package org.matchgrid.io.internal.read;

import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.io.Repeats;
import org.matchgrid.io.internal.input.Place;

/** Holds entries back by their place, to refuse a repeat or to keep the least or the greatest. */
final class RepeatFilter implements EntrySink {
  private final Long2DoubleLinkedOpenHashMap values = new Long2DoubleLinkedOpenHashMap();
  private final EntrySink next;
  private final @Nullable Repeats rule;
  private final Place cursor;

  /** Without a rule, a repeat is a fault at the cursor. */
  RepeatFilter(EntrySink next, @Nullable Repeats rule, Place cursor) {
    this.next = next;
    this.rule = rule;
    this.cursor = cursor;
  }

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    next.start(rows, columns, expectedEntries);
  }

  @Override
  public void add(int row, int column, double value) {
    long key = (long) row << 32 | column;
    if (!values.containsKey(key)) {
      values.put(key, value);
    } else if (rule == null) {
      throw cursor.fault(
          "this pair already has a cost; remove one, or choose with --repeats min, max or sum");
    } else {
      double other = values.get(key);
      values.put(key, rule == Repeats.MIN ? Math.min(value, other) : Math.max(value, other));
    }
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    throw cursor.fault("complex entries have no least or greatest; they can only add up");
  }

  /** Passes the entries on. */
  void flush() {
    for (Long2DoubleMap.Entry entry : values.long2DoubleEntrySet()) {
      next.add((int) (entry.getLongKey() >> 32), (int) entry.getLongKey(), entry.getDoubleValue());
    }
  }
}
