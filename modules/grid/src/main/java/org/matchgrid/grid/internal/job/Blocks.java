package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Slot;

/**
 * The blocks that a run visits, and the size of them all.
 *
 * @param memory if they are those of a named matrix
 */
public record Blocks(int backups, List<Slot> slots, long bytes, @Nullable Memory memory)
    implements Serializable {}
