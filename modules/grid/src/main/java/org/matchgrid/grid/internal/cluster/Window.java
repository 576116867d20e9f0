package org.matchgrid.grid.internal.cluster;

import java.util.ArrayDeque;
import java.util.Deque;

/** Keeps a few calls under way, and so bounds the memory that they hold. Not thread-safe. */
public final class Window {
  private final int size;
  private final Deque<Runnable> waits = new ArrayDeque<>();

  public Window(int size) {
    this.size = size;
  }

  /** Takes the wait for a call, and does the oldest wait if the window is then full. */
  public void add(Runnable wait) {
    waits.add(wait);
    if (waits.size() >= size) {
      waits.remove().run();
    }
  }

  /** Waits for every call. */
  public void drain() {
    while (!waits.isEmpty()) {
      waits.remove().run();
    }
  }
}
