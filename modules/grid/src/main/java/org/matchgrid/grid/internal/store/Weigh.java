package org.matchgrid.grid.internal.store;

import com.hazelcast.core.ReadOnly;
import com.hazelcast.map.EntryProcessor;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Returns the size of a value, or 0 if there is none, without copying it. */
final class Weigh implements EntryProcessor<Slot, Object, Long>, ReadOnly {
  private static final long serialVersionUID = 1;

  /** The key and Hazelcast's record. */
  private static final long ENTRY_BYTES = 256;

  @Override
  public Long process(Map.Entry<Slot, Object> entry) {
    Object value = entry.getValue();
    if (value instanceof StoredBlock stored) {
      return ENTRY_BYTES + stored.block().bytes();
    }
    return value == null ? 0 : ENTRY_BYTES + (value instanceof byte[] bytes ? bytes.length : 0);
  }

  @Override
  public @Nullable EntryProcessor<Slot, Object, Long> getBackupProcessor() {
    return null;
  }
}
