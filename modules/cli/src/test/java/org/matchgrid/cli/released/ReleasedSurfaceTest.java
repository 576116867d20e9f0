package org.matchgrid.cli.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchgrid.core.testing.SharedData;

/**
 * Every line of the last release's listings must still be true. Today's listings are written to
 * {@code target/surface}, from where a release takes them.
 */
class ReleasedSurfaceTest {
  private static final Path MODULE = SharedData.root().resolve("modules/cli");

  @Test
  void javaCodeWrittenForTheReleaseStillCompilesAndLinks() throws IOException {
    assertNothingHasGone("java.txt", JavaSurface.list());
  }

  @Test
  void everyReleasedOptionIsStillTaken() throws IOException {
    assertNothingHasGone("options.txt", OptionSurface.list());
  }

  @Test
  void everyReleasedJsonFieldIsStillWritten(@TempDir Path folder) throws IOException {
    assertNothingHasGone("json.txt", JsonSurface.list(folder));
  }

  private static void assertNothingHasGone(String name, SortedSet<String> today)
      throws IOException {
    Files.write(Files.createDirectories(MODULE.resolve("target/surface")).resolve(name), today);
    List<String> released =
        Files.readAllLines(MODULE.resolve("src/test/resources/released/" + name));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(line -> !today.contains(line)))
        .as("lines of released/%s that are no longer true", name)
        .isEmpty();
  }
}
