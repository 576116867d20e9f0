package org.matchgrid.core;

import org.matchgrid.core.internal.dispatch.LocalMatch;
import org.matchgrid.core.internal.dispatch.MatchProgram;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;

/**
 * Pairs the rows of a matrix with its columns by the magnitudes of its entries.
 *
 * <p>An exact result has as many pairs as possible and, among those, the best objective. Square,
 * rectangular and structurally singular matrices are all welcome.
 */
public final class Matchings {
  private Matchings() {}

  /** Returns the matching with the largest product, its proof and its scaling. */
  public static Matching match(EntrySource matrix) {
    return match(matrix, MatchOptions.defaults());
  }

  /** Returns the matching that the options ask for, using all processors of this machine. */
  public static Matching match(EntrySource matrix, MatchOptions options) {
    return match(matrix, options, RunOptions.defaults());
  }

  /**
   * Returns the matching that the options ask for.
   *
   * @throws InputException if the matrix is faulty or the options contradict each other
   */
  public static Matching match(EntrySource matrix, MatchOptions options, RunOptions run) {
    Matching result = solve(matrix, options, run);
    return KeptMatrix.areCosts(matrix)
        ? ((MatchResult) result).withNote(MatchResult.COSTS_MAXIMISED)
        : result;
  }

  private static Matching solve(EntrySource matrix, MatchOptions options, RunOptions run) {
    options.check();
    WarmStart start = options.start();
    BlockEngine engine = BlockEngine.of(run);
    if (engine.isLocal()) {
      CompressedMatrix whole = (CompressedMatrix) SparseMatrix.from(matrix);
      if (start != null) {
        start.requireSize(whole.rows(), whole.columns());
      }
      Control control = new Control(run);
      return LocalMatch.solve(whole, options, start, control).with(control.costs());
    }
    try (RowBlocks stored = engine.storeRows(matrix)) {
      if (start != null) {
        start.requireSize(stored.rows(), stored.columns());
      }
      MatchProgram program = new MatchProgram(stored.rows(), stored.columns(), options, start);
      Outcome<MatchResult> outcome = stored.blocks().run(program, run);
      return outcome.value().with(outcome.costs());
    }
  }
}
