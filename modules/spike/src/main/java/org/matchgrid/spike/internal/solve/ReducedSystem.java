package org.matchgrid.spike.internal.solve;

import java.io.Serializable;
import java.util.function.UnaryOperator;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.RowBuilder;
import org.matchgrid.spike.internal.lu.Kernels;
import org.matchgrid.spike.internal.lu.SparseLu;

/**
 * The system for the tips of all blocks. Its matrix is the identity plus the tips of the spikes.
 */
interface ReducedSystem extends Serializable {
  /** The relative residual and the most iterations of an inner solve. */
  double INNER_TOLERANCE = 1e-12;

  int INNER_ITERATIONS = 100;

  double[] solve(double[] side, Coordinator<DiagonalBlock> coordinator);

  private static double[] iterate(
      UnaryOperator<double[]> matrix,
      UnaryOperator<double[]> preconditioner,
      double[] side,
      Control control) {
    Bicgstab.Problem problem = new Bicgstab.Problem(matrix, preconditioner, side, Bicgstab::length);
    return new Bicgstab(problem, INNER_TOLERANCE * Bicgstab.length(side), INNER_ITERATIONS, control)
        .solve(new Bicgstab.Iterate(new double[side.length]), state -> {})
        .x();
  }

  /** Solves by the factors of the whole matrix. */
  record Factored(SparseLu factors) implements ReducedSystem {
    @Override
    public double[] solve(double[] side, Coordinator<DiagonalBlock> coordinator) {
      return factors.solve(side);
    }
  }

  /** Iterates, with the factors of the truncated matrix, in which each coupling stands alone. */
  record Truncated(RowBlock matrix, SparseLu factors) implements ReducedSystem {
    static Truncated of(RowBlock matrix, int[] couplingOfTip, Control control) {
      RowBuilder truncated = new RowBuilder(matrix.columns(), matrix.rows());
      for (int tip = 0; tip < matrix.rows(); tip++) {
        int own = couplingOfTip[tip];
        truncated.addRow(matrix, tip, other -> couplingOfTip[other] == own ? other : -1);
        truncated.endRow();
      }
      return new Truncated(matrix, SparseLu.of(truncated.build(), control));
    }

    @Override
    public double[] solve(double[] side, Coordinator<DiagonalBlock> coordinator) {
      return iterate(x -> Kernels.times(matrix, x), factors::solve, side, coordinator.control());
    }
  }

  /** Iterates by supersteps, for a matrix that is more than one member may gather. */
  record Distributed() implements ReducedSystem {
    @Override
    public double[] solve(double[] side, Coordinator<DiagonalBlock> coordinator) {
      UnaryOperator<double[]> matrix =
          x -> {
            double[] product = new VectorStep.MultiplyTips(x).on(coordinator);
            Kernels.add(product, 1, x);
            return product;
          };
      return iterate(matrix, double[]::clone, side, coordinator.control());
    }
  }
}
