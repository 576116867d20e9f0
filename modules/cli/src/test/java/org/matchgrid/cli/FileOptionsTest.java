package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.io.internal.report.StoredResult;

class FileOptionsTest {
  @TempDir Path folder;

  private double sum(Path file, String options) {
    Object[] arguments =
        Stream.concat(Stream.of("match", file, "--objective=sum"), Stream.of(options.split(" ")))
            .toArray();
    return Cli.stored(folder.resolve("r.json"), arguments).number("objective");
  }

  @Test
  void optionsOverrideTheGuesses() {
    Path table = Cli.file(folder, "t.csv", "9", "7:8", "1:2.000");
    String layout = "--format=table --skip-lines=1 --delimiter=: ";
    assertThat(sum(table, layout + "--no-header --decimal=point")).isEqualTo(9);
    assertThat(sum(table, layout + "--header --decimal=comma")).isEqualTo(2000);
    assertThat(sum(table, layout + "--row-names --encoding=latin1 --max-unpacked=1k")).isEqualTo(8);
  }

  @Test
  void anUnknownEncodingIsBadUsage() {
    Cli done = Cli.run("match", Cli.file(folder, "t.csv", "1"), "--encoding=runes");
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).contains("--encoding runes");
  }

  @Test
  void anOutputNeverReplacesAnInput() {
    Path table = Cli.file(folder, "t.csv", "1,2", "3,4");
    Cli done = Cli.run("match", table, "--out", folder.resolve("./t.csv"));
    assertThat(done.status()).isEqualTo(2);
    Path other = Cli.file(folder, "u.csv", "1,2", "3,5");
    assertThat(Cli.run("solve", other, "--preconditioner", table, "--out", table).err())
        .contains("--out would replace it");
    assertThat(Cli.run("partition", table, "--part-file", table).err())
        .contains("--part-file would replace it");
    assertThat(table).hasContent("1,2\n3,4\n");
  }

  @Test
  void aNameThatNoFileCanHaveIsBadInput() {
    Cli done = Cli.run("match", "a\0.mtx");
    assertThat(done.status()).isEqualTo(2);
    assertThat(done.err()).hasLineCount(1).contains("a?.mtx", "file name");
  }

  @ParameterizedTest
  @CsvSource({"match, --seed=1", "assign, --seed=1", "match, --embedded=1", "assign, --embedded=1"})
  void nothingIsProvedOfWholeNumbersThatWereRounded(String command, String place) {
    Path table = Cli.file(folder, "t.csv", "9007199254740993,9007199254740992", "1,1");
    Path result = folder.resolve("r.json");
    Cli done = Cli.run(command, table, place, "--out", result);
    assertThat(done.out()).contains("WARNING", "9007199254740993", "not proved");
    assertThat(StoredResult.read(result).flag("optimal")).isFalse();

    Path rounded = Cli.file(folder, "u.csv", "9007199254740992,9007199254740992", "1,1");
    assertThat(Cli.stored(result, command, rounded).flag("optimal")).isTrue();
    assertThat(Cli.run("verify", table, result, place).out())
        .contains("were rounded")
        .doesNotContain("proved optimal");
  }
}
