package org.matchgrid.cli.internal.site;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.node.Connection;
import picocli.CommandLine.Option;

/** The options that say how to reach a standing cluster. */
public final class ClusterFlags {
  @Option(
      names = "--cluster",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "Use the cluster that has members at these addresses.")
  private List<String> addresses = new ArrayList<>();

  @Option(
      names = "--cluster-name",
      paramLabel = "NAME",
      description = "The cluster's name (default: matchgrid).")
  private @Nullable String name;

  @Option(
      names = "--client-config",
      paramLabel = "FILE",
      description = "Reach the cluster as this Hazelcast client configuration says.")
  private @Nullable Path file;

  /** Returns whether the options ask for a cluster. */
  boolean given() {
    if (name != null && addresses.isEmpty() && file == null) {
      throw new InputException("--cluster-name needs --cluster HOST:PORT");
    }
    return !addresses.isEmpty() || file != null;
  }

  /** Connects; with no address, to the default port of this machine. */
  public Connection connect() {
    return new Connection(file, name, addresses);
  }
}
