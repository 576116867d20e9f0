package org.matchgrid.grid.internal;

import java.io.Serializable;
import java.util.List;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.MatchJob;
import org.matchgrid.grid.internal.job.SubmittedJob;

/**
 * Starts a match without waiting for it. It stands in as the engine of an ordinary match, so that
 * the checks and the program are the same, and leaves that call where it would begin to wait.
 */
record Submission(HazelcastGrid grid, String name) implements BlockEngine {
  MatchJob submit(EntrySource matrix, MatchOptions options, RunOptions run) {
    try {
      Matchings.match(matrix, options, run.withEngine(this));
    } catch (Started started) {
      return started.job;
    }
    throw new IllegalStateException("the match ran no program on the grid");
  }

  @Override
  public int members() {
    return grid.members();
  }

  @Override
  public <B extends Block> BlockSet<B> store(List<B> blocks) {
    return grid.store(blocks);
  }

  @Override
  public RowBlocks storeRows(EntrySource matrix) {
    HeldMatrix held = grid.hold(matrix);
    return held.rows(
        new BlockSet<>() {
          @Override
          public <T extends Serializable> Outcome<T> run(
              Program<RowBlock, T> program, RunOptions options) {
            throw new Started(
                SubmittedJob.submit(
                    grid.cluster(),
                    grid.tuning(),
                    name,
                    held.lease(),
                    held.blocks(),
                    program,
                    options));
          }

          @Override
          public void close() {
            held.close();
          }
        });
  }

  /** Carries the handle out of the match. */
  private static final class Started extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient MatchJob job;

    Started(MatchJob job) {
      this.job = job;
    }
  }
}
