package org.matchgrid.io.internal.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.AbstractList;
import java.util.RandomAccess;

/**
 * Numbers names in the order of their first appearance. All lie in one array of characters: a map
 * of strings misses the cache three times a look-up, which made long lists slow out of proportion.
 */
final class NameIndex extends AbstractList<String> implements RandomAccess {
  private final StringBuilder letters = new StringBuilder();
  private final IntArrayList start = IntArrayList.of(0);

  /**
   * A name's hash in the upper half and its number plus one in the lower, or 0. At most half full.
   */
  private long[] slots = new long[16];

  /** Adds a name unless it is there, and returns its number. */
  int include(String name) {
    int hash = hash(name);
    int slot = slotOf(name, hash);
    if (slots[slot] == 0) {
      start.add(letters.append(name).length());
      slots[slot] = (long) hash << 32 | size();
      if (2 * size() > slots.length) {
        grow();
      }
      return size() - 1;
    }
    return (int) slots[slot] - 1;
  }

  /** Returns a name's number, or -1. */
  int find(String name) {
    return (int) slots[slotOf(name, hash(name))] - 1;
  }

  private static int hash(String name) {
    long hash = 0;
    for (int k = 0; k < name.length(); k++) {
      hash = (hash + name.charAt(k)) * 0x9e3779b97f4a7c15L;
      hash ^= hash >>> 29;
    }
    return (int) (hash >>> 32);
  }

  private int slotOf(String name, int hash) {
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && !((int) (slots[slot] >> 32) == hash && isAt((int) slots[slot] - 1, name))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean isAt(int index, String name) {
    int from = start.getInt(index);
    boolean same = start.getInt(index + 1) - from == name.length();
    for (int k = 0; same && k < name.length(); k++) {
      same = letters.charAt(from + k) == name.charAt(k);
    }
    return same;
  }

  private void grow() {
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }

  @Override
  public String get(int index) {
    return letters.substring(start.getInt(index), start.getInt(index + 1));
  }

  @Override
  public int size() {
    return start.size() - 1;
  }
}
