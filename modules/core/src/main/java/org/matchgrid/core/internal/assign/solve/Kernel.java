package org.matchgrid.core.internal.assign.solve;

import org.matchgrid.core.internal.assign.Goal;
import org.matchgrid.core.internal.assign.table.Table;

/** The rest of a solve, to which a step hands the table that it has reshaped. */
@FunctionalInterface
interface Kernel {
  Answer solve(Table table, Goal goal);
}
