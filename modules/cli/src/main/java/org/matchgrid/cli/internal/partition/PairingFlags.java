package org.matchgrid.cli.internal.partition;

import org.matchgrid.partition.ColumnMatcher;
import org.matchgrid.partition.NeighborSearch;
import org.matchgrid.partition.PairingOptions;
import picocli.CommandLine.Option;

/** The options that choose how columns are paired. */
final class PairingFlags {
  @Option(
      names = "--matcher",
      paramLabel = "NAME",
      description = "How columns are paired: greedy, pga (default), gpa or roma (best, slowest).")
  private ColumnMatcher matcher = PairingOptions.defaults().matcher();

  @Option(
      names = "--neighbors",
      paramLabel = "NAME",
      description =
          "How mates are found: mondriaan, mondriaan-tb (default), stairway, or stairway-m (for"
              + " dense rows).")
  private NeighborSearch neighbors = PairingOptions.defaults().neighbors();

  PairingOptions options() {
    return PairingOptions.defaults().withMatcher(matcher).withNeighbors(neighbors);
  }
}
