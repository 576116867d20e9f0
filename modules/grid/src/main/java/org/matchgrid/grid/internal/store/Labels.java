package org.matchgrid.grid.internal.store;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.cluster.Layout;

/**
 * What a file says beside its entries: the names of the rows and columns, each list empty if there
 * are none.
 *
 * @param rounded whether reading it, or any update, rounded whole numbers
 */
public record Labels(List<String> rows, List<String> columns, boolean rounded) {
  public static final Labels NONE = new Labels(List.of(), List.of());

  public Labels {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  public Labels(List<String> rows, List<String> columns) {
    this(rows, columns, false);
  }

  /** Reads the names of a matrix. Rows and columns that it gained without a name go by number. */
  public static Labels of(Store store, @Nullable Slot slot, int rows, int columns) {
    if (slot == null) {
      return NONE;
    }
    Labels stored = Stored.labels(new Bulk(store, slot).fields().orElseThrow(store::lost));
    return new Labels(padded(stored.rows, rows), padded(stored.columns, columns), stored.rounded);
  }

  private static List<String> padded(List<String> names, int count) {
    Stream<String> numbers =
        IntStream.range(names.size(), count).mapToObj(k -> Integer.toString(k + 1));
    return names.isEmpty() ? names : Stream.concat(names.stream(), numbers).toList();
  }

  /** Stores the names beside some blocks, and returns where, unless there are none. */
  @Nullable Slot write(Store store, Lease lease, List<Manifest.Part> parts, Layout layout) {
    if (equals(NONE)) {
      return null;
    }
    List<String> homes = parts.stream().map(part -> part.slot().getPartitionKey()).toList();
    long share = bytes() * layout.copies(store.backups()) / layout.members();
    Room.await(store.cluster(), share, 0, 0, "the names of the rows and columns");
    Slot slot = new Slot(lease.id(), "labels", homes.get(0));
    new Bulk(store, slot).write(Stored.of(this), homes);
    return slot;
  }

  private long bytes() {
    return Stream.concat(rows.stream(), columns.stream())
        .mapToLong(name -> Integer.BYTES + 1L + name.length())
        .sum();
  }
}
