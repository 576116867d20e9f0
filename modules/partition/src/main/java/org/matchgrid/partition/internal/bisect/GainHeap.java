package org.matchgrid.partition.internal.bisect;

/**
 * Vertices by the gain of moving them, highest first. Among equals the one touched last comes
 * first, which keeps a run of moves in one neighbourhood, so that whole clusters cross.
 */
final class GainHeap {
  private final int[] vertexAt;
  private final long[] gainAt;
  private final int[] touchedAt;

  /** The place of each vertex, from 1; 0 if it is not here. */
  private final int[] place;

  private int size;
  private int clock;

  GainHeap(int vertices) {
    vertexAt = new int[vertices + 1];
    gainAt = new long[vertices + 1];
    touchedAt = new int[vertices + 1];
    place = new int[vertices];
  }

  boolean isEmpty() {
    return size == 0;
  }

  long topGain() {
    return gainAt[1];
  }

  void clear() {
    for (; size > 0; size--) {
      place[vertexAt[size]] = 0;
    }
    clock = 0;
  }

  /** Adds a vertex, or changes its gain. */
  void put(int vertex, long gain) {
    int at = place[vertex];
    if (at != 0 && gain < gainAt[at]) {
      sink(at, vertex, gain, ++clock);
      return;
    }
    at = at == 0 ? ++size : at;
    for (; at > 1 && gainAt[at / 2] <= gain; at /= 2) {
      set(at, vertexAt[at / 2], gainAt[at / 2], touchedAt[at / 2]);
    }
    set(at, vertex, gain, ++clock);
  }

  int pop() {
    int top = vertexAt[1];
    int last = size--;
    sink(1, vertexAt[last], gainAt[last], touchedAt[last]);
    place[top] = 0;
    return top;
  }

  private void sink(int from, int vertex, long gain, int touched) {
    int at = from;
    while (at <= size / 2) {
      int child = 2 * at;
      if (child < size && precedes(child + 1, gainAt[child], touchedAt[child])) {
        child++;
      }
      if (!precedes(child, gain, touched)) {
        break;
      }
      set(at, vertexAt[child], gainAt[child], touchedAt[child]);
      at = child;
    }
    set(at, vertex, gain, touched);
  }

  private boolean precedes(int at, long gain, int touched) {
    return gainAt[at] > gain || (gainAt[at] == gain && touchedAt[at] > touched);
  }

  private void set(int at, int vertex, long gain, int touched) {
    vertexAt[at] = vertex;
    gainAt[at] = gain;
    touchedAt[at] = touched;
    place[vertex] = at;
  }
}
