package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.List;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Slot;

/** The blocks that a run visits, and the size of them all. */
public record Blocks(int backups, List<Slot> slots, long bytes) implements Serializable {
  public static Blocks of(Manifest matrix) {
    return new Blocks(matrix.backups(), matrix.slots(), matrix.bytes());
  }
}
