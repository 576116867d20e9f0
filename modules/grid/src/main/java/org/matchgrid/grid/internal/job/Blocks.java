package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.grid.internal.store.Footprint;
import org.matchgrid.grid.internal.store.Manifest.Part;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Slot;

/**
 * The blocks that a run visits.
 *
 * @param rows 0, as are the columns, unless they are the rows of a matrix
 * @param memory if they are those of a named matrix
 */
public record Blocks(int backups, int rows, int columns, List<Part> parts, @Nullable Memory memory)
    implements Serializable {

  List<Slot> slots() {
    return parts.stream().map(Part::slot).toList();
  }

  /** Returns partition keys that spread a value over the members as the blocks are. */
  List<String> homes() {
    return parts.stream().map(part -> part.slot().getPartitionKey()).toList();
  }

  /** Returns the room for the pairs and prices of an earlier version, of which no program knows. */
  long recalledBytes() {
    return memory == null || memory.version() == 1 ? 0 : priceBytes();
  }

  /** Returns the most that the kept prices of a named matrix take on each member. */
  long keptBytes(int members) {
    return memory == null ? 0 : 2 * priceBytes() * Math.min(1 + backups, members) / members;
  }

  private long priceBytes() {
    return Footprint.ofKeptPrices(rows, columns);
  }

  /** Returns the size of the matrix, and of the share in the blocks with these indices. */
  Program.Size size(int[] share) {
    int shareRows = 0;
    long shareEntries = 0;
    for (int k : share) {
      int end = k + 1 < parts.size() ? parts.get(k + 1).firstRow() : rows;
      shareRows += end - parts.get(k).firstRow();
      shareEntries += parts.get(k).entries();
    }
    long entries = parts.stream().mapToLong(Part::entries).sum();
    return new Program.Size(rows, columns, entries, shareRows, shareEntries);
  }
}
