package org.matchgrid.grid.internal.live;

import com.hazelcast.function.FunctionEx;
import com.hazelcast.function.ToIntFunctionEx;
import java.io.Serializable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The host's functions for the rows, or for the columns.
 *
 * @param position null where a function gives the costs, which needs the whole value
 * @param capacity null where every entry has {@code seats}
 */
record Side(
    @Nullable FunctionEx<Object, double[]> position,
    @Nullable FunctionEx<Object, ?> group,
    @Nullable ToIntFunctionEx<Object> capacity,
    int seats)
    implements Serializable {

  static final Side PLAIN = new Side(null, null, null, 1);

  Side withPosition(@Nullable FunctionEx<Object, double[]> next) {
    return new Side(next, group, capacity, seats);
  }

  Side withGroup(FunctionEx<Object, ?> next) {
    return new Side(position, next, capacity, seats);
  }

  Side withCapacity(@Nullable ToIntFunctionEx<Object> function, int number) {
    return new Side(position, group, function, number);
  }

  boolean mayHaveSeveral() {
    return capacity != null || seats != 1;
  }

  /** Applies the functions to an entry. Whatever goes wrong becomes the fact's fault. */
  Fact describe(Object key, Supplier<?> source) {
    String step = "reading its value";
    try {
      Object value = source.get();
      step = "its position function";
      double[] point = position == null ? new double[0] : position.apply(value);
      if (point == null) {
        return Fact.faulty(key, step + " returned null");
      }
      step = "its group function";
      Object name = group == null ? "" : group.apply(value);
      if (name == null) {
        return Fact.faulty(key, step + " returned null");
      }
      if (name.getClass().isArray()) {
        return Fact.faulty(key, step + " returned an array, which is equal to no other");
      }
      step = "its capacity function";
      int room = capacity == null ? seats : capacity.applyAsInt(value);
      if (room < 0) {
        return Fact.faulty(key, step + " returned " + room);
      }
      return Fact.of(key, point, name, room, position == null ? value : "");
    } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
      return Fact.faulty(key, threw(step, e));
    }
  }

  static String threw(String step, Throwable thrown) {
    return step + " threw " + thrown.toString().lines().findFirst().orElse("");
  }
}
