package org.matchgrid.spike.internal.solve;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.ReducedSolver;
import org.matchgrid.spike.internal.graph.RowBuilder;
import org.matchgrid.spike.internal.graph.TimeUp;
import org.matchgrid.spike.internal.lu.SparseLu;

/**
 * The SPIKE factorisation: the blocks on their members, and then the reduced system.
 *
 * @param spikeEntries the most entries that the reduced system can have
 */
record FactorProgram(ReducedSolver solver, int[] couplingOfTip, long spikeEntries)
    implements Program<DiagonalBlock, FactorProgram.Factored> {
  /** What was made; there is no reduced system if the time ran out. */
  record Factored(@Nullable ReducedSystem reduced, long entries, int perturbedPivots)
      implements Serializable {}

  @Override
  public Factored run(Coordinator<DiagonalBlock> coordinator) {
    Control control = coordinator.control();
    boolean gather = spikeEntries <= coordinator.coreLimit();
    FactorStep.Reply reply = coordinator.superstep(new FactorStep(gather, control));
    if (!reply.complete()) {
      return new Factored(null, 0, 0);
    }
    if (!gather) {
      return new Factored(
          new ReducedSystem.Distributed(), reply.entries(), reply.perturbedPivots());
    }
    RowBlock matrix = reducedMatrix(reply.spikeTips());
    coordinator.gathered(matrix.entries());
    try {
      ReducedSystem reduced =
          switch (solver) {
            case DIRECT -> new ReducedSystem.Factored(SparseLu.of(matrix, control));
            case BICGSTAB -> ReducedSystem.Truncated.of(matrix, couplingOfTip, control);
          };
      return new Factored(reduced, reply.entries(), reply.perturbedPivots());
    } catch (TimeUp stopped) {
      return new Factored(null, 0, 0);
    }
  }

  /** Returns the identity plus the spike tips. */
  private RowBlock reducedMatrix(List<FactorStep.Tips> parts) {
    parts.sort(Comparator.comparingInt(FactorStep.Tips::first));
    int size = couplingOfTip.length;
    RowBuilder matrix =
        new RowBuilder(size, size + parts.stream().mapToInt(part -> part.rows().entries()).sum());
    for (FactorStep.Tips part : parts) {
      for (int i = 0; i < part.rows().rows(); i++) {
        matrix.add(part.first() + i, 1);
        matrix.addRow(part.rows(), i, column -> column);
        matrix.endRow();
      }
    }
    return matrix.build();
  }
}
