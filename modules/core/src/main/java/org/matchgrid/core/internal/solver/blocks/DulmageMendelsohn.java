package org.matchgrid.core.internal.solver.blocks;

import java.time.Duration;
import java.util.Arrays;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.kernel.cardinality.Covers;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.LargestMatching;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet.Outcome;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.solver.blocks.Decomposition.Order;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The decomposition from a largest matching, in nearly linear time. Alternating paths from the free
 * columns reach the underdetermined part, and those from the free rows the overdetermined part.
 * These two split into connected components, and the square rest into strong components.
 */
public final class DulmageMendelsohn {
  private DulmageMendelsohn() {}

  /** Matches on the options' engine and decomposes in this process. */
  public static BlockForm decompose(SparseMatrix matrix, boolean keepZeros, RunOptions options) {
    Control control = new Control(options);
    CompressedMatrix stored = (CompressedMatrix) matrix;
    RowBlock pattern = keepZeros ? stored.block() : stored.nonzeros();
    BlockEngine engine = BlockEngine.of(options);
    if (engine.isLocal()) {
      Pairs pairs = Pairs.none(pattern.rows(), pattern.columns());
      LargestMatching.extend(pattern, pairs, control);
      return decompose(pattern, pairs, control);
    }
    Outcome<Pairs> matched;
    try (RowBlocks blocks = engine.storeRows(matrix)) {
      matched = blocks.blocks().run(new Match(matrix.rows(), matrix.columns(), keepZeros), options);
    }
    RunCosts costs = matched.costs();
    if (costs.stoppedAtTimeLimit()) {
      return Decomposition.undecided(matched.value(), costs);
    }
    return decompose(pattern, matched.value(), costs, new Control(after(costs, options)));
  }

  /** Decomposes from a largest matching; the form claims nothing if the time is up. */
  public static BlockForm decompose(RowBlock pattern, Pairs largest, Control control) {
    return decompose(pattern, largest, RunCosts.NONE, control);
  }

  /** Takes the time of the solve so far off the limit; loading is not part of a solve. */
  private static RunOptions after(RunCosts costs, RunOptions options) {
    return options
        .timeLimit()
        .map(limit -> limit.minusNanos((long) (costs.solveSeconds() * 1e9)))
        .map(left -> options.withTimeLimit(left.isNegative() ? Duration.ZERO : left))
        .orElse(options);
  }

  private static BlockForm decompose(
      RowBlock pattern, Pairs pairs, RunCosts before, Control control) {
    Cover over = Covers.fromFreeRows(pattern, pairs, control);
    Cover under = over == null ? null : Covers.fromFreeColumns(pattern, pairs, control);
    if (over == null || under == null) {
      return Decomposition.undecided(pairs, before.plus(control.costs()));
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
      return Decomposition.undecided(pairs, before.plus(control.costs()));
    }
    Order rows = order(blocks.ofRow, blocks.count, pairedFirst(pairs, true));
    Order columns = order(blocks.ofColumn, blocks.count, pairedFirst(pairs, false));
    RunCosts costs = before.plus(control.costs());
    return new Decomposition(
        pairs, rows, columns, firstSquare, firstOver - firstSquare, firstOver, costs);
  }

  /** Lists one side: its ends of the pairs, by ascending row, and then its free vertices. */
  private static int[] pairedFirst(Pairs pairs, boolean rows) {
    int[] mate = rows ? pairs.columnOfRow() : pairs.rowOfColumn();
    int[] list = new int[mate.length];
    int size = 0;
    for (int i = 0; i < pairs.columnOfRow().length; i++) {
      if (pairs.columnOfRow()[i] >= 0) {
        list[size++] = rows ? i : pairs.columnOfRow()[i];
      }
    }
    for (int v = 0; v < mate.length; v++) {
      if (mate[v] < 0) {
        list[size++] = v;
      }
    }
    return list;
  }

  /** Sorts a list by block, and keeps its order within each. */
  private static Order order(int[] blockOf, int blocks, int[] list) {
    int[] next = new int[blocks + 2];
    for (int block : blockOf) {
      next[block + 2]++;
    }
    for (int block = 0; block < blocks; block++) {
      next[block + 2] += next[block + 1];
    }
    int[] sorted = new int[list.length];
    for (int v : list) {
      sorted[next[blockOf[v] + 1]++] = v;
    }
    return new Order(sorted, Arrays.copyOf(next, blocks + 1));
  }

  private record Match(int rows, int columns, boolean keepZeros)
      implements Program<RowBlock, Pairs> {
    @Override
    public Pairs run(Coordinator<RowBlock> coordinator) {
      return GridLargestMatching.solve(coordinator, rows, columns, keepZeros, null).pairs();
    }
  }
}
