package org.matchgrid.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the checkout, and the public test data that may lie beside it. */
public final class SharedData {
  private SharedData() {}

  /** Returns the root of the checkout. */
  public static Path root() {
    return Path.of(System.getProperty("matchgrid.root", ".")).toAbsolutePath().normalize();
  }

  /** Returns a path under ../shared, or skips the calling test and says so. */
  public static Path path(String relative) {
    Path path = root().resolveSibling("shared").resolve(relative);
    if (!Files.exists(path)) {
      String reason = "Skipping an extra test: ../shared/" + relative + " is not there";
      System.err.println(reason);
      assumeTrue(false, reason);
    }
    return path;
  }
}
