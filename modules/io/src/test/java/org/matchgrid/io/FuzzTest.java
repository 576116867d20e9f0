package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzTest {
  /** The fuzzer gets its own JVM for the sake of its small heap. scripts/fuzz raises the count. */
  @Test
  void damagedFilesGiveResultsOrClearErrorsInASmallHeap(@TempDir Path folder) throws Exception {
    long files = Long.getLong("fuzz.files", 4000);
    Path log = folder.resolve("log");
    Process fuzzer =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=" + (files < 100_000 ? 1 : 4),
                "-cp",
                System.getProperty("java.class.path"),
                Fuzzer.class.getName(),
                folder.toString(),
                System.getProperty("fuzz.seed", "1"),
                Long.toString(files))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(fuzzer.waitFor(200 + files / 100, TimeUnit.SECONDS))
          .as("the fuzzer ends")
          .isTrue();
    } finally {
      fuzzer.destroyForcibly();
    }
    String outcome = Files.readString(log);
    System.out.print(outcome);
    assertThat(outcome).matches(files + " files: \\d+ read, \\d+ refused, 0 faults\\s*");
  }
}
