package org.matchgrid.spike.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.spike.Systems;
import org.matchgrid.spike.internal.solve.Bicgstab.Iterate;

class BicgstabTest {
  private static Iterate solve(
      SparseMatrix matrix, UnaryOperator<double[]> preconditioner, double[] side) {
    Bicgstab.Problem problem =
        new Bicgstab.Problem(x -> Systems.times(matrix, x), preconditioner, side, Bicgstab::length);
    return new Bicgstab(problem, 1e-10, 500, Control.serial())
        .solve(new Iterate(new double[side.length]), state -> {});
  }

  @Test
  void restartsAfterTheBreakdownThatARotationCauses() {
    SparseMatrix rotation = SparseMatrix.of(new double[][] {{0, 1}, {-1, 0}});
    double[] side = {1, 0};
    Iterate found = solve(rotation, double[]::clone, side);
    assertThat(found.restarts()).isPositive();
    assertThat(Systems.residual(rotation, found.x(), side)).isLessThan(1e-10);
  }

  @Test
  void convergesWithoutAPreconditioner() {
    SparseMatrix matrix = Systems.flow(12, 12, 2);
    double[] side = Systems.vector(144, 1);
    Iterate found = solve(matrix, double[]::clone, side);
    assertThat(Systems.residual(matrix, found.x(), side)).isLessThan(1e-10);
    assertThat(found.history().length).isBetween(5, 60);
  }

  @Test
  void returnsItsStartIfThePreconditionerGivesNoNumbers() {
    UnaryOperator<double[]> broken = x -> Arrays.stream(x).map(v -> Double.NaN).toArray();
    assertThat(solve(Systems.THESIS, broken, Systems.vector(6, 1)).x()).containsOnly(0);
  }
}
