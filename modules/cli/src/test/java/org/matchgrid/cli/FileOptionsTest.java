package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
}
