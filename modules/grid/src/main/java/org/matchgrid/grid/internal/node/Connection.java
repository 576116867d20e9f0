package org.matchgrid.grid.internal.node;

import com.hazelcast.core.HazelcastInstance;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.cluster.Call;

/** A client of a standing cluster, for the length of one command. */
public final class Connection implements AutoCloseable {
  private final HazelcastInstance client;
  private final HazelcastGrid grid;

  /** Connects with the settings in a file, or the defaults, overridden by the other arguments. */
  public Connection(@Nullable Path file, @Nullable String clusterName, List<String> addresses) {
    client = Clients.connect(Clients.config(file, clusterName, addresses));
    grid = new HazelcastGrid(client);
  }

  public HazelcastGrid grid() {
    return grid;
  }

  @Override
  public void close() {
    Call.tidy(client::shutdown);
  }
}
