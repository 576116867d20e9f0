package org.matchgrid.spike.internal.solve;

import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.spike.internal.lu.Kernels;

/** A superstep that sends a vector, and to which each block answers with its part of another. */
interface VectorStep extends Superstep<DiagonalBlock, Pieces> {
  @Override
  default Pieces merge(Pieces left, Pieces right) {
    return left.absorb(right);
  }

  /** Runs this step and returns the whole answer. */
  default double[] on(Coordinator<DiagonalBlock> coordinator) {
    return coordinator.superstep(this).joined();
  }

  /** Multiplies by the system's matrix. */
  record Multiply(double[] x) implements VectorStep {
    @Override
    public Pieces visit(DiagonalBlock block, Replica replica) {
      return Pieces.of(block.rows().firstRow(), Kernels.times(block.rows(), x));
    }
  }

  /** Solves with each block alone, as far as the tips: the reduced system's right-hand side. */
  record Begin(double[] side) implements VectorStep {
    @Override
    public void update(Replica replica) {
      replica.remove(Begun.class);
      replica.put(Begin.class, new Begin(side.clone()));
    }

    @Override
    public Pieces visit(DiagonalBlock block, Replica replica) {
      return Pieces.of(
          block.coupling().firstTip(), block.factors().tipsAlone(Begun.of(block, replica)));
    }
  }

  /** Ends the solve that {@link Begin} began, given the reduced system's solution. */
  record Finish(double[] tips) implements VectorStep {
    @Override
    public Pieces visit(DiagonalBlock block, Replica replica) {
      return Pieces.of(
          block.rows().firstRow(), block.factors().finish(Begun.of(block, replica), tips));
    }
  }

  /** Multiplies by the spike tips where they have not been gathered. */
  record MultiplyTips(double[] tips) implements VectorStep {
    @Override
    public Pieces visit(DiagonalBlock block, Replica replica) {
      return Pieces.of(
          block.coupling().firstTip(), block.factors().spikeTipsTimes(tips, block.rows().rows()));
    }
  }

  /** The first half of a block's solve, kept on its member between the two steps. */
  record Begun(double[] half) {
    static double[] of(DiagonalBlock block, Replica replica) {
      double[] side = replica.get(Begin.class).side();
      return replica.scratch(block, Begun.class, () -> new Begun(block.begin(side))).half();
    }
  }
}
