package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SharedData;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.internal.report.StoredResult;

class MatchCommandTest {
  private static final String REAL = "%%MatrixMarket matrix coordinate real general";
  private static final Path CIRCUIT = SharedData.root().resolve("docs/examples/circuit.mtx");

  @TempDir private Path folder;

  @Test
  void printsSizePairsObjectiveProofAndTime() {
    Path matrix = Cli.file(folder, "a.mtx", REAL, "2 2 3", "1 1 1", "1 2 -5", "2 1 4");
    assertThat(Cli.run("match", matrix, "--objective", "sum").out())
        .containsSubsequence("2 by 2, 3 entries", "2 of 2", " 9 (sum", "yes, proved", "solve ");
  }

  @Test
  void saysWhichRowsCompeteForTooFewColumns() {
    Cli done = Cli.run("match", SharedData.root().resolve("docs/examples/singular.mtx"));
    assertThat(done.status()).isZero();
    assertThat(done.out()).contains("rows 1, 3, 4 have entries only in columns 2, 5");
  }

  @ParameterizedTest
  @CsvSource({"--threads=1", "--equilibrate"})
  void writesAMatrixWithOnesOnTheDiagonalAndNothingLarger(String option) {
    Path scaled = folder.resolve("scaled.mtx");
    assertThat(Cli.run("match", CIRCUIT, option, "--out", scaled).status()).isZero();
    SparseMatrix matrix = MatrixFiles.read(scaled).sparse();
    for (int k = 0; k < matrix.rows(); k++) {
      assertThat(Math.abs(matrix.get(k, k))).isCloseTo(1, within(1e-12));
    }
    matrix.sendTo((i, j, value) -> assertThat(Math.abs(value)).isLessThan(1 + 1e-12));
  }

  @Test
  void writesThePairsAsCsv() throws IOException {
    Path matrix = Cli.file(folder, "a.mtx", REAL, "3 2 2", "1 2 1", "3 1 4");
    Cli.run("match", matrix, "--out", folder.resolve("pairs.csv"));
    assertThat(Files.readAllLines(folder.resolve("pairs.csv")))
        .containsExactly("row,column", "0,1", "2,0");
  }

  @Test
  void startsWarmFromAStoredResultOfTheSameSizeOnly() {
    Path earlier = folder.resolve("earlier.json");
    StoredResult cold = Cli.stored(earlier, "match", CIRCUIT, "--repeat", 2);
    StoredResult warm =
        Cli.stored(folder.resolve("warm.json"), "match", CIRCUIT, "--warm-start", earlier);
    assertThat(warm.number("objective")).isCloseTo(cold.number("objective"), within(1e-9));
    Path small = Cli.file(folder, "a.mtx", REAL, "1 1 1", "1 1 1");
    Cli refused = Cli.run("match", small, "--warm-start", earlier);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("300 by 300", "1 by 1");
  }

  @Test
  void endsWithStatusThreeAndAValidMatchingAtTheTimeLimit() {
    Path result = folder.resolve("result.json");
    Random random = new Random(1);
    Stream<String> cells = Stream.generate(() -> Integer.toString(1 + random.nextInt(1 << 20)));
    Stream<String> head = Stream.of("%%MatrixMarket matrix array real general", "200 200");
    String[] lines = Stream.concat(head, cells.limit(40_000)).toArray(String[]::new);
    Path matrix = Cli.file(folder, "a.mtx", lines);
    assertThat(Cli.run("match", matrix, "--time-limit", 0, "--out", result).status()).isEqualTo(3);
    assertThat(Cli.run("verify", matrix, result).out()).contains("valid, not claimed optimal");
  }

  @ParameterizedTest
  @CsvSource({"1 2 NaN, NaN", "1 2 1e999, infinite", "1 3 1, 3", "1, line 4"})
  void namesTheFileTheLineAndTheCauseOfBadInput(String lastLine, String cause) {
    Path matrix = Cli.file(folder, "bad.mtx", REAL, "2 2 2", "1 1 1", lastLine);
    Cli done = Cli.run("match", matrix, "--json", "--out", folder.resolve("result.json"));
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err())
        .hasLineCount(1)
        .contains("bad.mtx", "line 4")
        .containsIgnoringCase(cause);
    assertThat(done.out()).isEmpty();
    assertThat(folder.resolve("result.json")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "missing.mtx, --threads=1, missing.mtx",
    "a.mtx, --threads=0, at least 1",
    "a.mtx, --objective=best, product",
    "a.mtx, --out=result.xyz, .json",
    "a.mtx, --keep-zeros, product"
  })
  void refusesBadUsageInOneLine(String file, String option, String says) {
    Cli.file(folder, "a.mtx", REAL, "1 1 1", "1 1 1");
    Cli done = Cli.run("match", folder.resolve(file), option);
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).hasLineCount(1).contains(says);
  }
}
