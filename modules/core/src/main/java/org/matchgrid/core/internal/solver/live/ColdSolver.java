package org.matchgrid.core.internal.solver.live;

import java.util.List;
import java.util.Optional;
import org.matchgrid.core.assign.AllocationCertificate;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Vertex;

/** Solves one group from nothing, for its prices. They are only a start, and need not be right. */
@FunctionalInterface
public interface ColdSolver {
  /** Returns the duals, if it finds any. Either side of the group may be given as the rows. */
  Optional<AllocationCertificate> duals(List<Vertex> rows, List<Vertex> columns, CostRule costs);
}
