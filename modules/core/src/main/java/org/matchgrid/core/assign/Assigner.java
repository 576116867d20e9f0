package org.matchgrid.core.assign;

import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.dispatch.OneToOne;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * Solves one problem after another, as a tracker does each frame, and keeps its workspace between
 * them. Their sizes may differ, and results stay valid. Not thread-safe: give each thread its own.
 */
public final class Assigner {
  private final OneToOne solver;

  /** Creates a solver for the least total cost. */
  public Assigner() {
    this(AssignOptions.defaults());
  }

  /** Creates a solver that runs in this process. */
  public Assigner(AssignOptions options) {
    this(options, RunOptions.defaults());
  }

  /** Creates a solver. A time limit applies to each problem by itself. */
  public Assigner(AssignOptions options, RunOptions run) {
    solver = new OneToOne(options, run);
  }

  /** Returns what {@link Assignments#assign} does for these costs. */
  public Matching assign(Costs costs) {
    return solver.solve((Table) costs);
  }
}
