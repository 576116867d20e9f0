package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.grid.internal.cluster.Failure;

/** How a program ended: with a value or with a failure. */
record Ending(@Nullable Serializable value, @Nullable Failure failure, RunCosts costs)
    implements Serializable {

  Serializable valueOrThrow() {
    if (failure != null) {
      throw failure.toException();
    }
    return Objects.requireNonNull(value);
  }
}
