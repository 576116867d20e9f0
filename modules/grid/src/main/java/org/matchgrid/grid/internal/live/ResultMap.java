package org.matchgrid.grid.internal.live;

import com.hazelcast.map.IMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.matchgrid.grid.internal.live.Ledger.Item;

/**
 * The host's map of pairs.
 *
 * @param lists whether a value is a list of keys, and not one key
 */
record ResultMap(IMap<Object, Object> map, boolean lists) {
  /** The most entries in flight. */
  private static final int CHUNK = 1 << 16;

  /** Returns the columns that the map gives each of its keys. */
  Map<Item, List<Item>> read(Ledger ledger) {
    Map<Item, List<Item>> pairs = new HashMap<>();
    for (Map.Entry<Object, Object> entry : map.entrySet()) {
      Object value = entry.getValue();
      List<?> keys = !lists ? List.of(value) : value instanceof List<?> list ? list : List.of();
      pairs.put(
          ledger.item(true, entry.getKey()),
          keys.stream().map(key -> ledger.item(false, key == null ? keys : key)).toList());
    }
    return pairs;
  }

  /** Writes what differs between the pairs that the map holds and those that it should. */
  void reconcile(Map<Item, List<Item>> held, Map<Item, List<Item>> wanted) {
    Map<Item, List<Item>> changes = new HashMap<>();
    held.keySet().forEach(row -> changes.put(row, List.of()));
    wanted.forEach(
        (row, columns) -> {
          List<Item> before = held.getOrDefault(row, List.of());
          if (before.size() == columns.size() && Set.copyOf(before).containsAll(columns)) {
            changes.remove(row);
          } else {
            changes.put(row, columns);
          }
        });
    write(changes);
  }

  /** Writes rows, and removes those without columns. No write is under way when it returns. */
  void write(Map<Item, List<Item>> changes) {
    List<Map.Entry<Item, List<Item>>> all = List.copyOf(changes.entrySet());
    for (int from = 0; from < all.size(); from += CHUNK) {
      IdentityHashMap<Object, Object> values = new IdentityHashMap<>();
      List<CompletableFuture<?>> writes = new ArrayList<>();
      for (var change : all.subList(from, Math.min(all.size(), from + CHUNK))) {
        if (change.getValue().isEmpty()) {
          writes.add(map.removeAsync(change.getKey().key()).toCompletableFuture());
        } else {
          values.put(change.getKey().key(), value(change.getValue()));
        }
      }
      if (!values.isEmpty()) {
        // setAll would tell the host's listeners that every entry was added.
        writes.add(map.putAllAsync(values).toCompletableFuture());
      }
      CompletableFuture.allOf(writes.toArray(CompletableFuture<?>[]::new)).join();
    }
  }

  private Object value(List<Item> columns) {
    return lists
        ? columns.stream().map(Item::key).collect(Collectors.toCollection(ArrayList::new))
        : columns.get(0).key();
  }
}
