package org.matchgrid.core.internal.solver.bottleneck;

import java.io.Serializable;
import java.util.Optional;
import org.matchgrid.core.internal.kernel.cardinality.GridLargestMatching;
import org.matchgrid.core.internal.kernel.cardinality.Usable;
import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Largest;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.RowBlock;

/** The weights of a matrix in blocks, by the {@link Weighting} that the members have. */
record GridWeights(Coordinator<RowBlock> coordinator, int columns) implements Weights {
  @Override
  public Largest largest(double least, int[] start) {
    return GridLargestMatching.solve(coordinator, columns, new Usable(true, least), start);
  }

  @Override
  public Heaviest uncovered(Cover cover) {
    return coordinator.superstep(new FindUncovered(cover));
  }

  @Override
  public double smallest(int[] columnOfRow) {
    return coordinator.superstep(new FindSmallest(columnOfRow));
  }

  @Override
  public <S extends Serializable> void checkpoint(Class<S> type, S state) {
    coordinator.checkpoint(type, () -> state);
  }

  @Override
  public <S extends Serializable> Optional<S> restored(Class<S> type) {
    return coordinator.restored(type);
  }

  private record FindUncovered(Cover cover) implements Superstep<RowBlock, Heaviest> {
    @Override
    public Heaviest visit(RowBlock block, Replica replica) {
      return Heaviest.uncovered(Weighing.cached(block, replica), cover);
    }

    @Override
    public Heaviest merge(Heaviest left, Heaviest right) {
      return left.merge(right);
    }
  }

  private record FindSmallest(int[] columnOfRow) implements Superstep<RowBlock, Double> {
    @Override
    public Double visit(RowBlock block, Replica replica) {
      return Weights.smallestIn(Weighing.cached(block, replica), columnOfRow);
    }

    @Override
    public Double merge(Double left, Double right) {
      return Math.min(left, right);
    }
  }
}
