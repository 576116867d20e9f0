package org.matchgrid.spike.internal.lu;

import java.util.Arrays;

/** Vertices in doubly linked lists by degree: a priority queue with constant-time updates. */
final class DegreeLists {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] listOf;
  private int least;

  DegreeLists(int vertices) {
    head = new int[vertices + 1];
    next = new int[vertices];
    previous = new int[vertices];
    listOf = new int[vertices];
    Arrays.fill(head, -1);
    Arrays.fill(listOf, -1);
  }

  void add(int vertex, int degree) {
    listOf[vertex] = degree;
    previous[vertex] = -1;
    next[vertex] = head[degree];
    if (head[degree] >= 0) {
      previous[head[degree]] = vertex;
    }
    head[degree] = vertex;
    least = Math.min(least, degree);
  }

  /** Removes a vertex, if it is listed. */
  void remove(int vertex) {
    if (listOf[vertex] < 0) {
      return;
    }
    if (previous[vertex] >= 0) {
      next[previous[vertex]] = next[vertex];
    } else {
      head[listOf[vertex]] = next[vertex];
    }
    if (next[vertex] >= 0) {
      previous[next[vertex]] = previous[vertex];
    }
    listOf[vertex] = -1;
  }

  /** Removes and returns a vertex of the least degree, or -1 if there is none. */
  int poll() {
    while (least < head.length && head[least] < 0) {
      least++;
    }
    if (least == head.length) {
      return -1;
    }
    int vertex = head[least];
    remove(vertex);
    return vertex;
  }
}
