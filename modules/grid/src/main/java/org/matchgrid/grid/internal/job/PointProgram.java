package org.matchgrid.grid.internal.job;

import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.PointTable;

/**
 * Assigns points on the coordinator's own threads. They are vectors and no matrix, so they travel
 * with the program and there is nothing to keep in blocks.
 */
public record PointProgram(PointTable points, AssignOptions options)
    implements Program<RowBlock, MatchResult> {

  /** The copies of a coordinate, and what the solver keeps for a point and for its candidates. */
  private static final int COORDINATE_BYTES = 48;

  private static final int POINT_BYTES = 1500;

  @Override
  public Needs needs(Size size) {
    long count = (long) points.rows() + points.columns();
    return new Needs(0, count * (POINT_BYTES + (long) COORDINATE_BYTES * points.dimension()), 1);
  }

  @Override
  public MatchResult run(Coordinator<RowBlock> coordinator) {
    return (MatchResult) Assignments.assign(points, options, coordinator.control().remaining());
  }
}
