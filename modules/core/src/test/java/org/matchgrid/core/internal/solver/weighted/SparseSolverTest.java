package org.matchgrid.core.internal.solver.weighted;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Proof;
import org.matchgrid.core.internal.model.WarmStart;
import org.matchgrid.core.internal.model.Weighting;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.core.testing.Samples;

class SparseSolverTest {
  private static final Goal LARGEST = Goal.of(Weighting.GAINS);

  @Test
  void provesLargeIntegersWithoutAnyTolerance() {
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      int rows = 2000;
      int columns = rows + seed % 3 * 5;
      long range = seed % 2 == 0 ? (1L << 51) / rows : 50;
      SparseMatrix.Builder builder = SparseMatrix.builder(rows, columns);
      for (int i = 0; i < rows; i++) {
        for (int k = 0; k < 8; k++) {
          builder.add(i, (i + k * k * 7) % columns, random.nextLong(range) - (1L << 51) / rows);
        }
      }
      RowBlock weights = RowBlock.of(builder.build());
      assertExactProof(weights, solve(weights));
    }
  }

  @Test
  void recoversFromAWarmStartWithWildPrices() {
    Random random = new Random(1);
    double[][] cells = new double[40][44];
    for (double[] row : cells) {
      for (int j = 0; j < row.length; j++) {
        row[j] = 1 + random.nextInt(1000) / 1024.0;
      }
    }
    RowBlock weights = RowBlock.of(SparseMatrix.of(cells));
    double[] prices = random.doubles(44).map(x -> x < 0.1 ? Double.NaN : x * 1e30).toArray();
    MatchResult warm =
        SparseSolver.solve(
            weights, LARGEST, new WarmStart(new int[40], 44, prices), Control.serial());
    assertThat(warm.objective()).isEqualTo(solve(weights).objective());
  }

  @Test
  void choosesAmongSmallWeightsBesideAHugeColumn() {
    double[][] cells = {{-1e18, -0.25, -0.5}, {-1e18, -0.125, -0.75}, {-1e18, -0.625, -0.875}};
    assertThat(solve(RowBlock.of(SparseMatrix.of(cells))).columnOfRow()).containsExactly(2, 1, 0);
  }

  @Test
  void choosesAmongSmallWeightsBesideHugeEntriesThatNoFullMatchingHas() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      SparseMatrix.Builder plain = SparseMatrix.builder(8, 8 + seed % 2);
      SparseMatrix.Builder coupled = SparseMatrix.builder(8, 8 + seed % 2);
      for (int i = 0; i < 8; i++) {
        for (int j = i / 4 * 4; j < (i < 4 ? 4 : 8 + seed % 2); j++) {
          double weight = 1 + random.nextDouble();
          plain.add(i, j, weight);
          coupled.add(i, j, weight);
        }
      }
      coupled.add(4 + random.nextInt(4), random.nextInt(4), 1e30);
      assertThat(solve(RowBlock.of(coupled.build())).columnOfRow())
          .as("seed %d", seed)
          .isEqualTo(solve(RowBlock.of(plain.build())).columnOfRow());
    }
  }

  @Test
  void solvesWeightsNearOverflowAndRefusesATotalBeyondIt() {
    double[][] fits = {{1e308, 9e307}, {8e307, 1}};
    assertThat(solve(RowBlock.of(SparseMatrix.of(fits))).columnOfRow()).containsExactly(1, 0);
    double[][] beyond = {{1e308, 1}, {1, 1e308}};
    assertThatThrownBy(() -> solve(RowBlock.of(SparseMatrix.of(beyond))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("too large");
  }

  @Test
  void endsOnASingularMatrixThatOnlyTheAuctionFindsOut() {
    Random random = new Random(5);
    int size = 60_000;
    SparseMatrix.Builder builder = SparseMatrix.builder(size, size);
    for (int i = 0; i < size; i++) {
      // The last two columns have one row between them; all else is well connected.
      builder.add(i, i % (size - 2), 1 + random.nextInt(1 << 20));
      for (int k = 0; k < 6; k++) {
        builder.add(i, random.nextInt(size - 2), 1 + random.nextInt(1 << 20));
      }
    }
    RowBlock weights = RowBlock.of(builder.add(0, size - 2, 1).add(0, size - 1, 1).build());
    MatchResult result = solve(weights);
    assertThat(result.matched()).isEqualTo(size - 1);
    assertExactProof(weights, result);
  }

  @Test
  void keepsItsPricesSmallOnALongBandWhoseAuctionLooksLikeAPriceWar() {
    RowBlock weights = RowBlock.of(Samples.medium(new Random(7920), 150_000, Samples.Values.EQUAL));
    MatchResult result = solve(weights);
    assertExactProof(weights, result);
    assertThat(Vectors.most(result.proof().v())).isLessThan(1e9);
  }

  private static MatchResult solve(RowBlock weights) {
    return SparseSolver.solve(weights, LARGEST, null, Control.serial());
  }

  static void assertExactProof(RowBlock weights, MatchResult result) {
    Proof proof = result.proof();
    int[] columnOfRow = result.columnOfRow();
    int faults = 0;
    for (int i = 0; i < weights.rows(); i++) {
      faults += proof.cover().row()[i] || proof.u()[i] >= 0 ? 0 : 1;
      for (int e = weights.start()[i]; e < weights.start()[i + 1]; e++) {
        int j = weights.column()[e];
        double slack = proof.u()[i] + proof.v()[j] - weights.value()[e];
        boolean aside = proof.cover().row()[i] && proof.cover().column()[j];
        faults += aside || (columnOfRow[i] == j ? slack == 0 : slack >= 0) ? 0 : 1;
      }
    }
    int[] rowOfColumn = result.rowOfColumn();
    for (int j = 0; j < rowOfColumn.length; j++) {
      boolean signed = proof.cover().column()[j] || proof.v()[j] >= 0;
      faults += (rowOfColumn[j] < 0 ? proof.v()[j] == 0 : signed) ? 0 : 1;
    }
    assertThat(faults).isZero();
  }
}
