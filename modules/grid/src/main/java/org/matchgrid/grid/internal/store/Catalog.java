package org.matchgrid.grid.internal.store;

import com.hazelcast.map.IMap;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Tuning;
import org.matchgrid.grid.internal.format.Fields;

/** The names of matrices. A version exists from the moment its manifest is here. Thread-safe. */
public record Catalog(Cluster cluster) {
  /** A version whose blocks stay, whatever happens to its name, until the lease is closed. */
  public record Pinned(Manifest manifest, Lease lease) implements AutoCloseable {
    @Override
    public void close() {
      lease.close();
    }
  }

  /** Returns the current version of a matrix, or says which matrices there are. */
  public Manifest get(String name) {
    return find(name)
        .orElseThrow(
            () -> {
              String names = String.join(", ", all().keySet());
              return new InputException(
                  "the cluster has no matrix named '"
                      + name
                      + "'; it has "
                      + (names.isEmpty() ? "none" : names));
            });
  }

  public Optional<Manifest> find(String name) {
    return Optional.ofNullable(bytes(name)).map(Catalog::manifest);
  }

  public SortedMap<String, Manifest> all() {
    SortedMap<String, Manifest> all = new TreeMap<>();
    Call.blocking(() -> map().entrySet()).forEach(e -> all.put(e.getKey(), manifest(e.getValue())));
    return all;
  }

  /** Pins the current version. The second look proves that the lease came in time. */
  public Pinned pin(String name, Tuning tuning) {
    while (true) {
      Manifest manifest = get(name);
      Lease lease = new Lease(cluster, tuning, manifest.allSlots());
      boolean current = false;
      try {
        current = find(name).equals(Optional.of(manifest));
        if (current) {
          return new Pinned(manifest, lease);
        }
      } finally {
        if (!current) {
          lease.close();
        }
      }
    }
  }

  /** Makes freshly loaded blocks the next version of a name, or a later one that they bring. */
  public Manifest publish(String name, Manifest loaded, Lease lease) {
    while (true) {
      Manifest base = find(name).orElse(null);
      Manifest next =
          loaded.withVersion(Math.max(loaded.version(), base == null ? 1 : base.version() + 1));
      if (replace(name, base, next, lease)) {
        return next;
      }
    }
  }

  /** Swaps one version for the next, whose new blocks a lease owns, unless another came first. */
  boolean replace(String name, @Nullable Manifest base, Manifest next, Lease lease) {
    cluster.prepare();
    lease.requireHeld();
    new Store(cluster, next.backups()).requireAll(next.slots());
    byte[] written = Stored.of(next).bytes();
    return Call.blocking(
        () -> {
          byte[] found = bytes(name);
          if (found == null) {
            return base == null && map().putIfAbsent(name, written) == null;
          }
          // An earlier try of this call may have succeeded, and only its answer been lost.
          return manifest(found).equals(next)
              || (manifest(found).equals(base) && map().replace(name, found, written));
        });
  }

  public boolean drop(String name) {
    return Call.async(() -> map().removeAsync(name)).join() != null;
  }

  private byte @Nullable [] bytes(String name) {
    return Call.read(this::map, name).join();
  }

  private static Manifest manifest(byte[] bytes) {
    return Stored.manifest(Fields.read(bytes));
  }

  private IMap<String, byte[]> map() {
    return cluster.map(Maps.CATALOG);
  }
}
