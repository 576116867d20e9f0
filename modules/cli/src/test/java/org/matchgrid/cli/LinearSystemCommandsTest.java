package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.io.internal.report.StoredResult;

class LinearSystemCommandsTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real general";
  private static final Path CIRCUIT = SharedData.root().resolve("docs/examples/circuit.mtx");

  @TempDir private Path folder;
  private Path matrix;
  private Path result;

  @BeforeEach
  void writeMatrix() {
    matrix =
        Cli.file(folder, "a.mtx", BANNER, "3 3 5", "1 2 2", "2 1 4", "2 3 -1", "3 1 3", "3 3 5");
    result = folder.resolve("result.json");
  }

  @Test
  void denseSubgraphStoresItsRowsAndColumns() {
    Path table = folder.resolve("chosen.csv");
    StoredResult stored = Cli.stored(result, "dense-subgraph", matrix, "--size=2", "--out", table);
    assertThat(stored.number("weight")).isEqualTo(13);
    assertThat(stored.ints("chosenRows")).containsExactly(1, 2);
    assertThat(stored.ints("chosenColumns")).containsExactly(0, 2);
    assertThat(table).content().contains("column,2");
  }

  @Test
  void solveTakesTheRowSumsAsItsRightHandSide() {
    StoredResult stored = Cli.stored(result, "solve", matrix);
    assertThat(stored.flag("converged")).isTrue();
    assertThat(stored.number("coverRate")).isEqualTo(1);
    assertThat(stored.doubles("solution")).containsExactly(new double[] {1, 1, 1}, within(1e-12));
  }

  @Test
  void writtenSolutionsCanStartTheNextSolve() {
    Path sides = Cli.file(folder, "b.csv", "4,2", "1,0", "18,0");
    Path x = folder.resolve("x.csv");
    assertThat(Cli.stored(result, "solve", matrix, "--rhs", sides, "--out", x).doubles("solution"))
        .containsExactly(new double[] {1, 2, 3}, within(1e-12));
    assertThat(
            Cli.stored(result, "solve", matrix, "--rhs", sides, "--start", x).number("iterations"))
        .isZero();
  }

  @Test
  void aSeparatePreconditionerTakesMoreThanOneIteration() {
    Path near = Cli.file(folder, "z.mtx", BANNER, "3 3 3", "1 2 2", "2 1 4", "3 3 5");
    assertThat(Cli.stored(result, "solve", matrix, "--preconditioner", near).number("iterations"))
        .isGreaterThan(1);
  }

  @Test
  void aSolveThatDoesNotConvergeExitsWithOneAndKeepsItsBest() {
    Cli run =
        Cli.run(
            "solve",
            CIRCUIT,
            "--ordering=rcm",
            "--coupling-size=0",
            "--max-iterations=1",
            "--out",
            result);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("no, after 1 iteration", "Allow more iterations");
    StoredResult stored = StoredResult.read(result);
    assertThat(stored.flag("converged")).isFalse();
    assertThat(stored.number("relativeResidual")).isBetween(1e-8, 0.99);
    assertThat(stored.doubles("solution")).hasSize(300);
  }

  @Test
  void refusesAMatrixThatIsNotSquare() {
    Cli run = Cli.run("solve", Cli.file(folder, "w.mtx", BANNER, "1 2 1", "1 1 1"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("w.mtx", "1 by 2");
  }

  @Test
  void theTimeLimitExitsWithThree() {
    assertThat(Cli.run("solve", CIRCUIT, "--time-limit=0").status()).isEqualTo(3);
  }

  @Test
  void refusesAWrongLengthWithBothLengths() {
    Cli run = Cli.run("solve", matrix, "--rhs", Cli.file(folder, "b.txt", "1", "2"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains("b.txt: the right-hand side has 2 values, but the matrix has 3 rows");
  }

  @Test
  void refusesAStructurallySingularMatrixWithItsRows() {
    Cli run = Cli.run("solve", Cli.file(folder, "s.mtx", BANNER, "2 2 2", "1 1 1", "2 1 1"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err())
        .contains(
            "s.mtx: the matrix is structurally singular",
            "rows 1, 2 have entries only in column 1");
  }
}
