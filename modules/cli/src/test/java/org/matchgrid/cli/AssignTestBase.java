package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.io.internal.report.StoredResult;

/** Runs commands on files in a folder, which their lines name with a leading @. */
abstract class AssignTestBase {
  @TempDir Path folder;

  /** Writes a file in which a tilde ends a line. */
  void save(String name, String text) {
    Cli.file(folder, name, text.split("~"));
  }

  Cli run(String line) {
    return Cli.run(
        Arrays.stream(line.split(" +"))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)) : word)
            .toArray());
  }

  /** Runs assign, and returns its result once verify has proved it with no option. */
  StoredResult proved(String files, String options) {
    Cli done = run("assign " + files + " --out @r.json " + options);
    assertThat(done.status()).as(done.err()).isZero();
    Cli checked = run("verify " + files + " @r.json");
    assertThat(checked.out()).as(checked.err()).contains("accepted", "proved optimal");
    return StoredResult.read(folder.resolve("r.json"));
  }

  void assertRefused(String line, String... parts) {
    Cli done = run(line);
    assertThat(done.status()).as(done.out()).isEqualTo(2);
    assertThat(done.err()).hasLineCount(1).contains(parts);
  }

  /** Changes the stored result, and returns what verify then says. */
  Cli tampered(String files, String was, String now) throws IOException {
    String text = Files.readString(folder.resolve("r.json"));
    assertThat(text).contains(was);
    Files.writeString(folder.resolve("forged.json"), text.replace(was, now));
    return run("verify " + files + " @forged.json");
  }
}
