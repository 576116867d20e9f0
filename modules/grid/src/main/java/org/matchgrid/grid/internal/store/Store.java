package org.matchgrid.grid.internal.store;

import com.hazelcast.map.IMap;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.cluster.Call;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.cluster.Maps;
import org.matchgrid.grid.internal.cluster.Window;

/**
 * The map of blocks, and of bytes on their way to or from a solve, for one number of backups.
 * Thread-safe.
 */
public record Store(Cluster cluster, int backups) {
  private static final int DELETES_AT_ONCE = 64;
  private static final int READS_AT_ONCE = 8;

  public IMap<Slot, Object> map() {
    return cluster.map(Maps.store(backups));
  }

  /** Starts to write a value; the call ends when the backups have it too. */
  public Call<Void> write(Slot slot, byte[] bytes) {
    return set(slot, bytes);
  }

  /** Starts to write a block. */
  public Call<Void> write(Slot slot, Block block) {
    return set(slot, new StoredBlock(block));
  }

  private Call<Void> set(Slot slot, Object value) {
    return Call.async(() -> map().setAsync(slot, value));
  }

  /** Returns a copy of a value, if there is one. */
  public <T> Optional<T> find(Slot slot, Class<T> type) {
    return Optional.ofNullable(Call.read(this::map, slot).join()).map(type::cast);
  }

  /** Returns a copy of a value that has been written. */
  public <T> T read(Slot slot, Class<T> type) {
    return find(slot, type).orElseThrow(this::lost);
  }

  /**
   * Returns copies of some bytes, fetching a few ahead. A missing one is a {@link
   * NoSuchElementException}.
   */
  Iterator<byte[]> readAll(List<Slot> slots) {
    Iterator<Slot> wanted = slots.iterator();
    Deque<Call<@Nullable Object>> coming = new ArrayDeque<>();
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return wanted.hasNext() || !coming.isEmpty();
      }

      @Override
      public byte[] next() {
        while (wanted.hasNext() && coming.size() < READS_AT_ONCE) {
          Slot slot = wanted.next();
          coming.add(Call.read(Store.this::map, slot));
        }
        return (byte[]) Optional.ofNullable(coming.remove().join()).orElseThrow();
      }
    };
  }

  /** Returns a copy of a block of rows. */
  public RowBlock rows(Slot slot) {
    return (RowBlock) read(slot, StoredBlock.class).block();
  }

  /** Returns a cell of each row from the first on, unless their block is gone. */
  public Optional<double[]> cells(Slot block, int firstRow, int[] columns) {
    return Optional.ofNullable(
        Call.async(() -> map().submitToKey(block, new ReadCells(firstRow, columns))).join());
  }

  public Set<Slot> slots() {
    return Call.blocking(() -> map().keySet());
  }

  /** Counts the slots that hold nothing. */
  public long missing(Collection<Slot> slots) {
    List<Call<Long>> sizes =
        slots.stream().map(slot -> Call.async(() -> map().submitToKey(slot, new Weigh()))).toList();
    return sizes.stream().filter(size -> size.join() == 0).count();
  }

  /** Fails if a block is lost. */
  public void requireAll(Collection<Slot> blocks) {
    long missing = missing(blocks);
    if (missing > 0) {
      throw lost(missing + " of the " + blocks.size() + " blocks of the matrix are");
    }
  }

  public void delete(Collection<Slot> slots) {
    Window window = new Window(DELETES_AT_ONCE);
    for (Slot slot : slots) {
      window.add(Call.async(() -> map().deleteAsync(slot))::join);
    }
    window.drain();
  }

  /** Returns the failure of a caller that misses a value. */
  public ClusterException lost() {
    return lost("part of the data is");
  }

  private ClusterException lost(String subject) {
    return new ClusterException(
        subject
            + " lost, as more members failed than there are backups ("
            + backups
            + "); load the matrix again");
  }
}
