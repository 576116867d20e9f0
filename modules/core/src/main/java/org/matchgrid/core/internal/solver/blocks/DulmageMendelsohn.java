package org.matchgrid.core.internal.solver.blocks;

import org.matchgrid.core.BlockForm;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.kernel.cardinality.Covers;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The decomposition from a largest matching, in nearly linear time. Alternating paths from the free
 * columns reach the underdetermined part, and those from the free rows the overdetermined part.
 * These two split into connected components, and the square rest into strong components.
 */
public final class DulmageMendelsohn {
  private DulmageMendelsohn() {}

  /** Decomposes on the options' engine. */
  public static BlockForm decompose(EntrySource matrix, boolean keepZeros, RunOptions options) {
    BlockEngine engine = BlockEngine.of(options);
    if (engine.isLocal()) {
      CompressedMatrix stored = (CompressedMatrix) SparseMatrix.from(matrix);
      Control control = new Control(options);
      RowBlock pattern = keepZeros ? stored.block() : stored.nonzeros();
      Pairs pairs = Pairs.none(pattern.rows(), pattern.columns());
      LargestMatching.extend(pattern, pairs, control);
      return decompose(pattern, pairs, control);
    }
    try (RowBlocks stored = engine.storeRows(matrix)) {
      GridDecomposition program =
          new GridDecomposition(stored.rows(), stored.columns(), stored.entries(), keepZeros);
      Outcome<Decomposition> outcome = stored.blocks().run(program, options);
      return outcome.value().with(outcome.costs());
    }
  }

  /** Decomposes from a largest matching; the form claims nothing if the time is up. */
  public static BlockForm decompose(RowBlock pattern, Pairs pairs, Control control) {
    Cover over = Covers.fromFreeRows(pattern, pairs, control);
    Cover under = over == null ? null : Covers.fromFreeColumns(pattern, pairs, control);
    if (over == null || under == null) {
      return Decomposition.undecided(pairs, control.costs());
    }
    boolean[] overRow = new boolean[pattern.rows()];
    boolean[] squareRow = new boolean[pattern.rows()];
    for (int i = 0; i < overRow.length; i++) {
      overRow[i] = !over.row()[i];
      squareRow[i] = over.row()[i] && !under.row()[i];
    }
    boolean[] underColumn = new boolean[pattern.columns()];
    for (int j = 0; j < underColumn.length; j++) {
      underColumn[j] = !under.column()[j];
    }
    Numbering blocks = new Numbering(pattern.rows(), pattern.columns());
    ConnectedComponents.number(pattern, under.row(), underColumn, blocks, control);
    int firstSquare = blocks.count;
    StrongComponents.number(pattern, pairs, squareRow, blocks, control);
    int firstOver = blocks.count;
    ConnectedComponents.number(pattern, overRow, over.column(), blocks, control);
    if (control.stopped()) {
      return Decomposition.undecided(pairs, control.costs());
    }
    return Decomposition.of(pairs, blocks, firstSquare, firstOver).with(control.costs());
  }
}
