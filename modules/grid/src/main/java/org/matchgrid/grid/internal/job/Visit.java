package org.matchgrid.grid.internal.job;

import com.hazelcast.core.ReadOnly;
import com.hazelcast.map.EntryProcessor;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.StoredBlock;

/**
 * The entry processor that works beside a block, on its partition's thread. It is plain and
 * read-only, as only then does Hazelcast show it the stored object and not a copy.
 *
 * <p>It is always sent by the member that should hold the block, and so is not serialised. If the
 * block has moved it arrives without its round and does nothing, which the round then notices.
 */
final class Visit implements EntryProcessor<Slot, Object, Void>, ReadOnly {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Round<?, ?> round;
  private final int number;

  Visit(Round<?, ?> round, int number) {
    this.round = round;
    this.number = number;
  }

  @Override
  public @Nullable Void process(Map.Entry<Slot, Object> entry) {
    if (round != null && entry.getValue() instanceof StoredBlock stored) {
      round.visit(number, stored.block());
    }
    return null;
  }

  @Override
  public @Nullable EntryProcessor<Slot, Object, Void> getBackupProcessor() {
    return null;
  }
}
