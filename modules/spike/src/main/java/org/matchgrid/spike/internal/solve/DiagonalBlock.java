package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.lu.FrontTree;

/**
 * One block row of the reordered system and of its preconditioner. The factors are a cache: they
 * are made where the block lies, and made again, to the same bits, if it has moved. Thread-safe.
 */
final class DiagonalBlock implements Block {
  private static final long serialVersionUID = 1;

  private final RowBlock rows;
  private final RowBlock diagonal;
  private final Coupling coupling;
  private final @Nullable FrontTree tree;
  private transient volatile @Nullable BlockFactors factors;

  /**
   * Makes a block.
   *
   * @param rows of the system's matrix, with all columns
   * @param diagonal the square block of the preconditioner
   * @param tree the plan for factoring it, if the analysis has one for its pattern
   */
  DiagonalBlock(RowBlock rows, RowBlock diagonal, Coupling coupling, @Nullable FrontTree tree) {
    this.rows = rows;
    this.diagonal = diagonal;
    this.coupling = coupling;
    this.tree = tree;
  }

  @Override
  public long bytes() {
    return rows.bytes() + diagonal.bytes() + coupling.entries().bytes();
  }

  RowBlock rows() {
    return rows;
  }

  Coupling coupling() {
    return coupling;
  }

  BlockFactors factors(Control control) {
    BlockFactors known = factors;
    if (known == null) {
      FrontTree plan = tree != null ? tree : FrontTree.of(diagonal, coupling.tips(), control);
      known = BlockFactors.of(diagonal, coupling, plan, control);
      factors = known;
    }
    return known;
  }

  /** Returns the factors; making them again after a move has no time limit. */
  BlockFactors factors() {
    BlockFactors known = factors;
    return known != null ? known : factors(Control.serial());
  }

  /** Does the first half of the solve with this block, for its part of a whole vector. */
  double[] begin(double[] vector) {
    int first = rows.firstRow();
    return factors().lu().begin(Arrays.copyOfRange(vector, first, first + rows.rows()));
  }
}
