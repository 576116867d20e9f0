package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.report.StoredResult;

class BlocksCommandTest {
  private static final Path SINGULAR = SharedData.root().resolve("docs/examples/singular.mtx");
  private static final String REAL = "%%MatrixMarket matrix coordinate real general";

  @TempDir Path folder;

  @Test
  void namesTheRowsAndColumnsThatMakeAMatrixSingular() {
    assertThat(Cli.run("blocks", SINGULAR).out())
        .contains("4 of 5", "3 rows (1, 3, 4) and 2 columns (2, 5)")
        .contains("2 rows (2, 5) and 3 columns (1, 3, 4)");
    StoredResult result = Cli.stored(folder.resolve("a.json"), "blocks", SINGULAR);
    assertThat(result.number("structuralRank")).isEqualTo(4);
    assertThat(result.number("blocks")).isZero();
    assertThat(result.ints("overdeterminedRows")).containsExactly(0, 2, 3);
    assertThat(result.ints("underdeterminedColumns")).containsExactly(0, 2, 3);
    assertThat(result.ints("rowBoundaries")).containsExactly(0, 2, 5);
    assertThat(result.ints("columnBoundaries")).containsExactly(0, 3, 5);
  }

  @Test
  void writesTheTriangularMatrixAndATable() throws IOException {
    Path lower = Cli.file(folder, "lower.mtx", REAL, "2 2 3", "1 1 4", "2 1 5", "2 2 6");
    Path matrix = folder.resolve("out.mtx");
    Path table = folder.resolve("out.csv");
    Cli done = Cli.run("blocks", lower, "--out", matrix, "--out", table);
    assertThat(done.out()).contains("2 rows in 2 blocks");
    SparseMatrix upper = MatrixFiles.read(matrix, ReadOptions.defaults()).sparse();
    assertThat(new double[] {upper.get(0, 0), upper.get(0, 1), upper.get(1, 0), upper.get(1, 1)})
        .containsExactly(6, 5, 0, 4);
    assertThat(Files.readAllLines(table)).hasSize(5).contains("row,1,,0,0,square");
  }

  @Test
  void storedZerosCountOnlyOnRequest() {
    Path file = Cli.file(folder, "zero.mtx", REAL, "2 2 2", "1 2 0", "2 1 7");
    Path out = folder.resolve("a.json");
    assertThat(Cli.stored(out, "blocks", file).number("structuralRank")).isEqualTo(1);
    assertThat(Cli.stored(out, "blocks", file, "--keep-zeros").number("blocks")).isEqualTo(2);
  }

  @Test
  void claimsNoFormAtTheTimeLimit() {
    Cli stopped = Cli.run("blocks", SINGULAR, "--time-limit=0");
    assertThat(stopped.status()).isEqualTo(3);
    assertThat(stopped.out()).contains("at least", "not decomposed");
  }
}
