package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.io.internal.report.StoredResult;

class AssignCommandTest {
  @TempDir Path folder;

  private Path jobs() {
    return Cli.file(folder, "jobs.csv", ",paint,weld,wire", "w1,9,2,7", "w2,6,4,3", "w3,0,8,");
  }

  private Path result() {
    return folder.resolve("result.json");
  }

  @Test
  void namesComeBackInTheSummaryTheTableAndTheStoredResult() throws IOException {
    Path pairs = folder.resolve("pairs.csv");
    Path page = folder.resolve("page.html");
    Cli run = Cli.run("assign", jobs(), "--out", pairs, "--out", result(), "--out", page);
    assertThat(page).content().contains("Pairs by cost");
    assertThat(run.out()).contains("w1 -> weld (2)", "w3 -> paint (0)", "proved");
    assertThat(Files.readAllLines(pairs))
        .containsExactly(
            "row,column,rowName,columnName,cost",
            "0,1,w1,weld,2",
            "1,2,w2,wire,3",
            "2,0,w3,paint,0");
    assertThat(result()).content().contains("\"wire\"", "\"w2\"");
  }

  @Test
  void rowsThatCompeteForTooFewColumnsAreNamed() {
    Path costs = Cli.file(folder, "c.csv", ",a,b,c", "w1,5,,", "w2,2,,", "w3,7,3,9");
    assertThat(Cli.run("assign", costs).out())
        .contains("rows w1, w2 have entries only in column a");
  }

  @ParameterizedTest
  @CsvSource({
    "--seed=1, min-cost, 5",
    "--maximize, max-cost, 21",
    "--max-cost=2.5, min-cost, 2",
    "--best=9, min-cost, 5"
  })
  void verifyAcceptsWhatAssignStores(String option, String task, double objective) {
    StoredResult stored = Cli.stored(result(), "assign", jobs(), option);
    assertThat(stored.text("task")).isEqualTo(task);
    assertThat(stored.number("objective")).isEqualTo(objective);
    assertThat(Cli.run("verify", jobs(), result()).out()).contains("accepted", "proved optimal");
  }

  @Test
  void bestListsNoMoreSolutionsThanExist() {
    assertThat(Cli.stored(result(), "assign", jobs(), "--best=9").doubles("objectives"))
        .containsExactly(5, 11, 20, 21);
  }

  @ParameterizedTest
  @CsvSource({
    "--seed=1, min-cost, max-cost, outweighs",
    "--max-cost=2.5, 2.5, 9.5, outweighs",
    "--max-cost=2.5, 2.5, 1.5, beyond the maximum cost",
    "--best=3, 11, 12, not its pairs' total",
  })
  void verifyRejectsAnAlteredResult(String option, String was, String now, String reason)
      throws IOException {
    Cli.stored(result(), "assign", jobs(), option);
    Files.writeString(result(), Files.readString(result()).replace(was, now));
    Cli run = Cli.run("verify", jobs(), result());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("rejected", reason);
  }

  @ParameterizedTest
  @CsvSource({"euclidean", "squared", "cosine"})
  void aResultFromPointsIsVerifiedAgainstBothFiles(String metric) {
    Path left = Cli.file(folder, "left.csv", "1,0", "0,2", "5,5");
    Path right = Cli.file(folder, "right.csv", "0.5,2", "2,0.25");
    Path other = Cli.file(folder, "other.csv", "0.5,2", "4,5");
    StoredResult stored = Cli.stored(result(), "assign", left, right, "--metric", metric);
    assertThat(stored.ints("columnOfRow")).containsExactly(1, 0, -1);
    assertThat(Cli.run("verify", left, right, result()).status()).isZero();
    assertThat(Cli.run("verify", left, other, result()).status()).isEqualTo(1);
    assertThat(Cli.run("verify", left, result()).err()).contains("two files of points");
  }

  @Test
  void badInputEndsWithOneLineThatNamesItsFiles() {
    Path flat = Cli.file(folder, "flat.csv", "1,0", "0,2");
    Path deep = Cli.file(folder, "deep.csv", "1,0,3", "0,2,4");
    Cli run = Cli.run("assign", flat, deep);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).hasLineCount(1).contains("flat.csv", "deep.csv", "2 coordinates");
    assertThat(Cli.run("assign", flat, "--metric=cosine").err()).contains("needs two files");
    assertThat(Cli.run("assign", flat, "--best=0").err()).contains("--best must be at least 1");
    assertThat(Cli.run("assign", flat, "--max-cost=NaN").err()).contains("must be finite");
  }

  @Test
  void theColumnsOfPointsArePairedByTheirHeadings() {
    Path left = Cli.file(folder, "left.csv", "track,x,y", "1,0,9", "2,9,0", "3,20,20");
    Path right = Cli.file(folder, "right.csv", "seen,y,x", "1,0,9", "2,20,20", "3,9,0");
    assertThat(Cli.stored(result(), "assign", left, right).ints("columnOfRow"))
        .containsExactly(2, 0, 1);
    Path other = Cli.file(folder, "other.csv", "x,z", "0.5,9");
    assertThat(Cli.run("assign", left, other).err()).contains("only one has a column", "--columns");
  }

  @Test
  void anEmptyFrameIsAResult() {
    Path left = Cli.file(folder, "left.csv", ",x,y", "0,1.5,2");
    Path none = Cli.file(folder, "none.csv", ",x,y");
    assertThat(Cli.stored(result(), "assign", left, none, "--max-cost=5").ints("columnOfRow"))
        .containsExactly(-1);
    assertThat(Cli.run("verify", left, none, result()).status()).isZero();
  }
}
