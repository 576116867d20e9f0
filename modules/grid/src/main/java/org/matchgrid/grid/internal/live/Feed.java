package org.matchgrid.grid.internal.live;

import com.hazelcast.map.IMap;
import com.hazelcast.ringbuffer.ReadResultSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Follows one map through the journals of its partitions, and knows when it has missed an event.
 *
 * <p>A listener only says which journal to read. Hazelcast may drop its events, so {@link #survey}
 * asks the journals themselves. Reads never wait in the cluster, as nothing could withdraw them
 * when the job ends. The keeper's thread calls it, and Hazelcast's event threads its listener.
 */
final class Feed implements AutoCloseable {
  private static final int MOST_EVENTS = 512;

  private final IMap<Object, Object> map;
  private final Describer describer;
  private final Subscription listener;

  /** For each partition, the next event to read, and the end of the journal at the last survey. */
  private final long[] next;

  private long[] surveyed;
  private final BitSet due = new BitSet();
  private volatile boolean missed;

  /** Events that have been asked for. */
  private record Reading(int partition, CompletableFuture<ReadResultSet<Fact>> events) {}

  /** Starts at the journals' present ends. */
  Feed(Internals internals, String name, Side side, Runnable wake) {
    map = internals.instance().getMap(name);
    describer = new Describer(side);
    next = ends(map, internals.instance().getPartitionService().getPartitions().size());
    surveyed = next.clone();
    listener =
        internals.listen(
            map,
            partition -> {
              markDue(partition);
              wake.run();
            },
            () -> {
              missed = true;
              wake.run();
            });
  }

  private static long[] ends(IMap<Object, Object> map, int partitions) {
    return IntStream.range(0, partitions)
        .mapToObj(partition -> Internals.journalEnd(map, partition))
        .toList()
        .stream()
        .mapToLong(CompletableFuture::join)
        .toArray();
  }

  private void markDue(int partition) {
    synchronized (due) {
      due.set(partition);
    }
  }

  /** Returns whether the journals may not tell all that has happened to the map. */
  boolean missed() {
    return missed;
  }

  /** Makes the next {@link #drain} cover every write that has returned. */
  void survey() {
    surveyed = ends(map, next.length);
    for (int partition = 0; partition < next.length; partition++) {
      if (surveyed[partition] != next[partition]) {
        markDue(partition);
      }
    }
  }

  /** Hands on the new events, those of each key in order. Returns whether more are waiting. */
  boolean drain(Consumer<Fact> facts) {
    List<Reading> readings = new ArrayList<>();
    int[] partitions;
    synchronized (due) {
      partitions = due.stream().toArray();
      due.clear();
    }
    for (int partition : partitions) {
      readings.add(read(partition));
    }
    boolean more = false;
    for (int k = 0; k < readings.size() && !missed; k++) {
      int partition = readings.get(k).partition();
      ReadResultSet<Fact> events = readings.get(k).events().join();
      if (events.getNextSequenceToReadFrom() - events.readCount() != next[partition]) {
        missed = true;
        break;
      }
      events.forEach(facts);
      next[partition] += events.readCount();
      if (events.readCount() == MOST_EVENTS && next[partition] < surveyed[partition]) {
        readings.add(read(partition));
      } else if (events.readCount() == MOST_EVENTS) {
        markDue(partition);
        more = true;
      }
    }
    return more;
  }

  private Reading read(int partition) {
    return new Reading(
        partition, Internals.readJournal(map, partition, next[partition], MOST_EVENTS, describer));
  }

  @Override
  public void close() {
    listener.close();
  }
}
