package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matchgrid.core.testing.SharedData;

/** Results that a release wrote. Every later release must open them, so never rewrite the files. */
class StoredFormatTest {
  private static final Path FIRST =
      SharedData.root().resolve("modules/cli/src/test/resources/stored-v1");

  @ParameterizedTest
  @CsvSource({"singular.mtx, match.json", "jobs.csv, assign.json"})
  void verifiesAResultOfFormatOne(String input, String result) {
    Cli done = Cli.run("verify", FIRST.resolve(input), FIRST.resolve(result));
    assertThat(done.out()).as(done.err()).contains("proved optimal");
  }

  @Test
  void startsWarmFromAResultOfFormatOne() {
    Cli done =
        Cli.run(
            "match", FIRST.resolve("singular.mtx"), "--warm-start", FIRST.resolve("match.json"));
    assertThat(done.out()).as(done.err()).contains("4 of 5", "yes, proved");
  }
}
