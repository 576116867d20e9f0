package org.matchgrid.partition.internal.graph;

import java.io.Serializable;
import java.util.Arrays;

/**
 * Numbered lists of integers in two flat arrays: list {@code i} has the items from {@code start[i]}
 * up to {@code start[i + 1]}. Nobody writes to the arrays.
 */
public record Lists(int[] start, int[] item) implements Serializable {
  /** Returns lists of one item each. */
  public static Lists singletons(int[] items) {
    return new Lists(Orders.natural(items.length + 1), items);
  }

  /** Returns the ascending members of each group, given the group of each member. */
  public static Lists members(int[] groupOfMember, int groups) {
    return singletons(groupOfMember).transposed(groups);
  }

  public int count() {
    return start.length - 1;
  }

  /** Returns the number of items in all lists; the array may be longer. */
  public int items() {
    return start[start.length - 1];
  }

  public int size(int list) {
    return start[list + 1] - start[list];
  }

  /** Returns a copy of one list. */
  public int[] get(int list) {
    return Arrays.copyOfRange(item, start[list], start[list + 1]);
  }

  /** Undoes {@link #members}: the items must be the numbers from 0 on, each in one list. */
  public int[] listOfItem() {
    return transposed(items()).item();
  }

  /** Returns, for each value below {@code values}, the ascending lists that hold it. */
  public Lists transposed(int values) {
    return transposed(values, Orders.natural(count()));
  }

  /** Returns, for each value below {@code values}, the lists that hold it, in the given order. */
  public Lists transposed(int values, int[] order) {
    int[] begin = transposedStart(values);
    int[] next = begin.clone();
    int[] holder = new int[items()];
    for (int list : order) {
      for (int e = start[list], end = start[list + 1]; e < end; e++) {
        holder[next[item[e]]++] = list;
      }
    }
    return new Lists(begin, holder);
  }

  /** Returns the {@code start} array of the transpose. */
  public int[] transposedStart(int values) {
    int[] begin = new int[values + 1];
    for (int e = 0, end = items(); e < end; e++) {
      begin[item[e] + 1]++;
    }
    for (int value = 0; value < values; value++) {
      begin[value + 1] += begin[value];
    }
    return begin;
  }
}
