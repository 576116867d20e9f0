package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.internal.model.WarmStart;

/**
 * The pairs and prices that a named matrix keeps from its matches, for each set of options.
 *
 * <p>A solve starts only from the result for an <em>earlier</em> version, so that solving one
 * version twice does the same work and gives the same answer. Two slots therefore take turns: one
 * holds what a version starts from, the other what it found. They go when the matrix is reloaded.
 */
public record Memory(String origin, long version, List<String> homes) implements Serializable {
  private static final String ITEM = "prices ";

  /** The result for one version, and which of the two slots holds it. */
  public record Recalled(long version, int side, WarmStart start) {}

  public static Memory of(Manifest matrix) {
    return new Memory(
        matrix.origin(),
        matrix.version(),
        matrix.slots().stream().map(Slot::getPartitionKey).toList());
  }

  public static boolean isMemory(Slot slot) {
    return slot.item().startsWith(ITEM);
  }

  /** Returns the result for the latest version before this one. */
  public Optional<Recalled> recall(Store store, MatchOptions options) {
    Recalled latest = null;
    for (int side = 0; side < 2; side++) {
      Recalled found = read(store, options, side);
      if (found != null
          && found.version < version
          && (latest == null || found.version > latest.version)) {
        latest = found;
      }
    }
    return Optional.ofNullable(latest);
  }

  /** Keeps this version's result, beside the one that it started from. */
  public void keep(Store store, MatchOptions options, WarmStart result, Optional<Recalled> start) {
    int side = start.map(earlier -> 1 - earlier.side).orElse(0);
    new Bulk(store, slot(options, side))
        .write(Stored.of(new Recalled(version, side, result)), homes);
  }

  private @Nullable Recalled read(Store store, MatchOptions options, int side) {
    return new Bulk(store, slot(options, side)).fields().map(Stored::prices).orElse(null);
  }

  private Slot slot(MatchOptions options, int side) {
    return new Slot(origin, ITEM + StoredOptions.of(options).key() + " " + side, homes.get(0));
  }
}
