package org.matchgrid.grid.internal.job;

import java.util.Arrays;
import java.util.Optional;
import org.matchgrid.core.internal.dispatch.MatchProgram;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Memory.Recalled;
import org.matchgrid.grid.internal.store.Store;

/** Matches a named matrix from the prices of an earlier version, and keeps the new ones. */
record Remembering(Store store, Memory memory) {
  MatchResult run(MatchProgram program, Coordinator<RowBlock> coordinator) {
    Optional<Recalled> earlier = memory.recall(store, program.options());
    MatchResult result;
    if (earlier.isPresent() && program.start() == null) {
      WarmStart start = grown(earlier.get().start(), program.rows(), program.columns());
      result =
          new MatchProgram(program.rows(), program.columns(), program.options(), start)
              .run(coordinator)
              .withNote(
                  "Started from the pairs and prices of version " + earlier.get().version() + ".");
    } else {
      result = program.run(coordinator);
    }
    if (result.optimal()) {
      memory.keep(store, program.options(), WarmStart.of(result), earlier);
    }
    return result;
  }

  /** Rows and columns that the matrix has gained since start free, and at no price. */
  private static WarmStart grown(WarmStart start, int rows, int columns) {
    int[] columnOfRow = Pairs.free(rows);
    System.arraycopy(start.columnOfRow(), 0, columnOfRow, 0, start.columnOfRow().length);
    double[] prices = Arrays.copyOf(start.columnDuals(), start.hasDuals() ? columns : 0);
    return new WarmStart(columnOfRow, columns, prices);
  }
}
