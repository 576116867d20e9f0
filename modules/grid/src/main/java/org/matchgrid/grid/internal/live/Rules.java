package org.matchgrid.grid.internal.live;

import com.hazelcast.function.BiFunctionEx;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.LiveOptions;
import org.matchgrid.core.assign.Metric;

/** All that a host has said of an assignment. It holds lambdas, so Java serialisation sends it. */
record Rules(
    Side rows,
    Side columns,
    @Nullable Metric metric,
    @Nullable BiFunctionEx<Object, Object, ? extends Number> cost,
    LiveOptions options)
    implements Serializable {

  static final Rules NONE = new Rules(Side.PLAIN, Side.PLAIN, null, null, LiveOptions.defaults());

  Rules {
    if (metric != null && cost != null) {
      throw new InputException("an assignment takes between(...) or cost(...), not both");
    }
  }

  Rules withSides(Side nextRows, Side nextColumns) {
    return new Rules(nextRows, nextColumns, metric, cost, options);
  }

  Rules withOptions(LiveOptions next) {
    return new Rules(rows, columns, metric, cost, next);
  }

  Side side(boolean row) {
    return row ? rows : columns;
  }

  /** Returns these rules if they are enough to solve by. */
  Rules complete() {
    if (metric == null && cost == null) {
      throw new InputException("an assignment needs costs; call between(...) or cost(...)");
    }
    return this;
  }
}
