package org.matchgrid.python.internal;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assigner;
import org.matchgrid.core.assign.Costs;

/**
 * Copies, solves and answers a small {@code linear_sum_assignment} in one call, as each call from
 * Python costs a microsecond or two. Every thread keeps its own workspace.
 */
public final class SmallTables {
  private static final ThreadLocal<SmallTables> OWN = ThreadLocal.withInitial(SmallTables::new);

  private final Assigner least = new Assigner();
  private final Assigner largest = new Assigner(AssignOptions.defaults().withMaximize(true));
  private double[][] cells = new double[1][0];

  private SmallTables() {}

  /** Solves a table that is not empty, and returns {@link PairLists#asInSciPy}. */
  public static long[] assign(ByteBuffer table, int rows, int columns, boolean maximize) {
    SmallTables own = OWN.get();
    Costs costs = own.copy(table, rows, columns);
    return PairLists.asInSciPy(costs, (maximize ? own.largest : own.least).assign(costs));
  }

  private Costs copy(ByteBuffer table, int rows, int columns) {
    if (cells.length != rows || cells[0].length != columns) {
      cells = new double[rows][columns];
    }
    DoubleBuffer values = Buffers.doubles(table);
    for (double[] row : cells) {
      values.get(row);
    }
    return Costs.of(cells);
  }
}
