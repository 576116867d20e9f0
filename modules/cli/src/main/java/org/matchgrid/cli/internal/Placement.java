package org.matchgrid.cli.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a solve runs. */
final class Placement {
  @Option(
      names = "--core-limit",
      paramLabel = "N",
      description = "On a grid, the most entries that one member may gather; 0 means pure rounds.")
  private @Nullable Long coreLimit;

  /** Starts or reaches what the options name. */
  Site open() {
    return new Site(coreLimit);
  }
}
