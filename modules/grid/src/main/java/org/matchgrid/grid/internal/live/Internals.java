package org.matchgrid.grid.internal.live;

import com.hazelcast.core.EntryEvent;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.internal.journal.EventJournalReader;
import com.hazelcast.internal.serialization.SerializationService;
import com.hazelcast.internal.serialization.impl.HeapData;
import com.hazelcast.map.EventJournalMapEvent;
import com.hazelcast.map.IMap;
import com.hazelcast.map.MapEvent;
import com.hazelcast.map.impl.DataAwareEntryEvent;
import com.hazelcast.map.impl.MapListenerAdapter;
import com.hazelcast.ringbuffer.ReadResultSet;
import com.hazelcast.spi.impl.SerializationServiceSupport;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.IntConsumer;

/**
 * All that this package takes from outside Hazelcast's public API. Jet's own journal source tells
 * nobody how far it has read, which {@code awaitCurrent} must know; and a map compares its keys as
 * bytes, whatever their {@code equals} says.
 */
record Internals(HazelcastInstance instance) {
  private SerializationService serialization() {
    return ((SerializationServiceSupport) instance).getSerializationService();
  }

  /** Returns something that is equal for objects with the same serialised form. */
  Object identity(Object object) {
    return serialization().toData(object);
  }

  byte[] bytes(Object object) {
    return serialization().toData(object).toByteArray();
  }

  Object object(byte[] bytes) {
    return serialization().toObject(new HeapData(bytes));
  }

  /** Listens for the partition of each entry that changes, and for changes of the whole map. */
  Subscription listen(IMap<Object, Object> map, IntConsumer partitionChanged, Runnable mapChanged) {
    return new Subscription(
        map,
        new MapListenerAdapter<Object, Object>() {
          @Override
          public void onEntryEvent(EntryEvent<Object, Object> event) {
            Object key =
                event instanceof DataAwareEntryEvent<?, ?> raw ? raw.getKeyData() : event.getKey();
            partitionChanged.accept(
                instance.getPartitionService().getPartition(key).getPartitionId());
          }

          @Override
          public void onMapEvent(MapEvent event) {
            mapChanged.run();
          }
        });
  }

  /** Asks for the sequence number that the next event of a partition's journal will have. */
  static CompletableFuture<Long> journalEnd(IMap<Object, Object> map, int partition) {
    return journal(map)
        .subscribeToEventJournal(partition)
        .toCompletableFuture()
        .thenApplyAsync(state -> state.getNewestSequence() + 1, Runnable::run);
  }

  /** Asks for the events that are there, each described by the partition's owner. */
  static CompletableFuture<ReadResultSet<Fact>> readJournal(
      IMap<Object, Object> map,
      int partition,
      long from,
      int most,
      Function<EventJournalMapEvent<Object, Object>, Fact> describe) {
    return journal(map)
        .<Fact>readFromEventJournal(from, 0, most, partition, null, describe)
        .toCompletableFuture();
  }

  @SuppressWarnings("unchecked") // Every map proxy reads its own events.
  private static EventJournalReader<EventJournalMapEvent<Object, Object>> journal(
      IMap<Object, Object> map) {
    return (EventJournalReader<EventJournalMapEvent<Object, Object>>) map;
  }
}
