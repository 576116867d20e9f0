package org.matchgrid.core.internal.runtime;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.matchgrid.core.internal.sparse.Block;

/**
 * What one member remembers during one run of a {@link Program}: replicated vectors, such as
 * prices, and scratch data for each of its blocks. Both are found by their class. Thread-safe.
 */
public final class Replica {
  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
  private final Map<Block, Map<Class<?>, Object>> scratch =
      Collections.synchronizedMap(new IdentityHashMap<>());

  /** Stores state for all blocks of this member. Call it from {@link Superstep#update}. */
  public <T> void put(Class<T> type, T state) {
    shared.put(type, state);
  }

  /** Returns state that an earlier update stored. */
  public <T> T get(Class<T> type) {
    Object state = shared.get(type);
    if (state == null) {
      throw new IllegalStateException("no superstep has replicated " + type.getSimpleName());
    }
    return type.cast(state);
  }

  /** Frees the shared and the scratch state of a class. Call it from {@link Superstep#update}. */
  public void remove(Class<?> type) {
    shared.remove(type);
    synchronized (scratch) {
      scratch.values().forEach(states -> states.remove(type));
    }
  }

  /**
   * Returns a block's scratch data, made on first use. It must be a cache: something that {@code
   * maker} can make again from the block and the shared state at any time.
   */
  public <T> T scratch(Block block, Class<T> type, Supplier<T> maker) {
    Map<Class<?>, Object> states = scratch.computeIfAbsent(block, b -> new ConcurrentHashMap<>());
    Object state = states.get(type);
    if (state == null) {
      state = maker.get();
      states.put(type, state);
    }
    return type.cast(state);
  }
}
