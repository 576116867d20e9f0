package org.matchgrid.core.internal.solver.blocks;

import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The decomposition of a matrix that stays in its blocks. The coordinator keeps a {@link
 * Condensation}, and the members correct it until no entry contradicts it.
 */
record GridDecomposition(int rows, int columns, long entries, boolean keepZeros)
    implements Program<RowBlock, Decomposition> {

  /** Like bids, so many edges a row and round are a vector, and do not count as gathered. */
  private static final int FREE_EDGES = 2;

  /** More gathered edges a row than this save hardly any rounds. */
  private static final int GATHERED_EDGES = 4;

  @Override
  public Needs needs(Size size) {
    long vertices = (long) rows + columns;
    return new Needs(32 * vertices, 40 * vertices, 36);
  }

  @Override
  public Decomposition run(Coordinator<RowBlock> coordinator) {
    Condensation guess = coordinator.restored(Condensation.class).orElse(null);
    if (guess == null) {
      Largest largest = GridLargestMatching.solve(coordinator, rows, columns, keepZeros, null);
      if (largest.cover() == null) {
        return Decomposition.undecided(largest.pairs(), RunCosts.NONE);
      }
      guess = Condensation.of(largest.pairs());
    }
    Pairs pairs = Pairs.of(guess.columnOfRow(), columns);
    Control control = coordinator.control();
    long gathered = Math.min(coordinator.coreLimit(), (long) GATHERED_EDGES * rows);
    double share = (double) (rows + gathered) / Math.max(1, entries);
    for (int round = 0; guess != null && !control.shouldStop(); round++) {
      Condensation current = guess;
      coordinator.checkpoint(Condensation.class, () -> current);
      control.progress("blocks", round, 0);
      Links backward = coordinator.superstep(new BackwardStep(guess, keepZeros, share, round));
      if (backward.size() == 0) {
        return finish(guess, pairs, coordinator);
      }
      long counted = Math.max(0, backward.size() - (long) FREE_EDGES * rows);
      coordinator.gathered(Math.min(gathered, counted));
      guess = guess.with(backward, control);
    }
    return Decomposition.undecided(pairs, RunCosts.NONE);
  }

  private Decomposition finish(Condensation nodes, Pairs pairs, Coordinator<RowBlock> coordinator) {
    RowBlock forest =
        coordinator.superstep(new SpanningStep(nodes, keepZeros)).pattern(rows, columns);
    Control control = coordinator.control();
    Numbering blocks = new Numbering(rows, columns);
    split(nodes, 0, forest, blocks, control);
    int firstSquare = blocks.count;
    for (int i = 0; i < rows; i++) {
      int node = nodes.nodeOfRow(i);
      if (node > 0 && node < nodes.last()) {
        blocks.ofRow[i] = firstSquare + node - 1;
        blocks.ofColumn[pairs.columnOfRow()[i]] = blocks.ofRow[i];
      }
    }
    blocks.count += nodes.last() - 1;
    int firstOver = blocks.count;
    split(nodes, nodes.last(), forest, blocks, control);
    return control.stopped()
        ? Decomposition.undecided(pairs, RunCosts.NONE)
        : Decomposition.of(pairs, blocks, firstSquare, firstOver);
  }

  private void split(
      Condensation nodes, int node, RowBlock forest, Numbering blocks, Control control) {
    boolean[] hasRow = new boolean[rows];
    for (int i = 0; i < rows; i++) {
      hasRow[i] = nodes.nodeOfRow(i) == node;
    }
    boolean[] hasColumn = new boolean[columns];
    for (int j = 0; j < columns; j++) {
      hasColumn[j] = nodes.nodeOfColumn()[j] == node;
    }
    ConnectedComponents.number(forest, hasRow, hasColumn, blocks, control);
  }
}
