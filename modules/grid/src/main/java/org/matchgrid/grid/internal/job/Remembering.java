package org.matchgrid.grid.internal.job;

import java.util.Optional;
import org.matchgrid.core.internal.dispatch.MatchProgram;
import org.matchgrid.core.internal.model.MatchResult;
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
      WarmStart start = earlier.get().start();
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
}
