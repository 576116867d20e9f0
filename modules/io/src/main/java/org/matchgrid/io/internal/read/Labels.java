package org.matchgrid.io.internal.read;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.internal.cells.Kind;

/**
 * The labels of one side of a list, or of a network's nodes. They are collected in a first pass and
 * looked up in a second. Whole numbers are held as such, and end up in ascending order; names keep
 * the order in which they first appear.
 */
public final class Labels {
  private final Long2IntOpenHashMap indexOfNumber = new Long2IntOpenHashMap();
  private final LongArrayList numbers = new LongArrayList();
  private final NameIndex names = new NameIndex();

  /** The index of each record's name, which spares the second pass its look-ups; or null. */
  private @Nullable IntArrayList met;

  private int recalled;
  private long least = Long.MAX_VALUE;
  private long greatest = -1;

  /** What is subtracted from a number to give its index, or -1 if numbers are looked up. */
  private long base = -1;

  /** Remembers the order of the names only if memory may grow with the entries. */
  public Labels(boolean remembers) {
    met = remembers ? new IntArrayList() : null;
  }

  /** Returns the one spelling of a name whose accents or blanks can be encoded in several ways. */
  public static String normal(String name) {
    for (int k = 0; k < name.length(); k++) {
      if (name.charAt(k) >= 128) {
        return Normalizer.normalize(name.replace('\u00a0', ' '), Normalizer.Form.NFC);
      }
    }
    return name;
  }

  /** Takes a label in the first pass. */
  public void add(String cell) {
    long number = areNumbers() ? Kind.whole(cell) : -1;
    if (number >= 0) {
      met = null;
      if (!indexOfNumber.containsKey(number)) {
        indexOfNumber.put(number, numbers.size());
        numbers.add(number);
        least = Math.min(least, number);
        greatest = Math.max(greatest, number);
      }
      return;
    }
    if (areNumbers()) {
      numbers.forEach((long earlier) -> names.include(Long.toString(earlier)));
    }
    int index = names.include(normal(cell));
    if (met != null) {
      met.add(index);
    }
  }

  /** Returns whether all labels are whole numbers. */
  public boolean areNumbers() {
    return names.isEmpty();
  }

  /** Returns the least number. */
  public long least() {
    return least;
  }

  /** Returns the greatest number. */
  public long greatest() {
    return greatest;
  }

  /** Returns whether these are numbers with so few gaps that they are indices, not identifiers. */
  public boolean looksLikeIndices() {
    return areNumbers() && greatest <= 4L * numbers.size() + 16;
  }

  /** Ends the first pass, with each number as an index that counts from a base. */
  public void settleAsIndices(int first) {
    base = first;
  }

  /** Ends the first pass, with one row or column for each label. */
  public void settleAsNames() {
    Arrays.sort(numbers.elements(), 0, numbers.size());
    for (int k = 0; k < numbers.size(); k++) {
      indexOfNumber.put(numbers.getLong(k), k);
    }
  }

  /** Returns the number of rows or columns, once that is settled. */
  public long size() {
    return base >= 0 ? greatest - base + 1 : areNumbers() ? numbers.size() : names.size();
  }

  /** Returns the index of the next label, in the order of the first pass, or -1 if it is new. */
  public int indexOf(String cell) {
    if (met != null) {
      return recalled < met.size() ? met.getInt(recalled++) : -1;
    }
    if (!areNumbers()) {
      int index = names.find(normal(cell));
      // A number such as 3.0 that came before the first name was kept as 3.
      return index >= 0 ? index : names.find(Long.toString(Kind.whole(cell)));
    }
    long number = Kind.whole(cell);
    if (number < least || number > greatest) {
      return -1;
    }
    if (base >= 0 || greatest - least + 1 == numbers.size()) {
      return (int) (number - (base >= 0 ? base : least));
    }
    return indexOfNumber.getOrDefault(number, -1);
  }

  /** Returns the names; indices have none. */
  public List<String> names() {
    if (areNumbers()) {
      return base >= 0 ? List.of() : new NumberNames(numbers.toLongArray());
    }
    return names;
  }

  /** Returns two words that differ only in letter case, letter width or a final point, or none. */
  public List<String> lookalikes() {
    NameIndex keys = new NameIndex();
    IntArrayList firstWithKey = new IntArrayList();
    for (int k = 0; k < names.size(); k++) {
      String name = names.get(k);
      String key = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
      key = key.endsWith(".") ? key.substring(0, key.length() - 1) : key;
      keys.include(key);
      if (keys.size() > firstWithKey.size()) {
        firstWithKey.add(k);
      } else if (name.length() > 1) {
        return List.of(names.get(firstWithKey.getInt(keys.find(key))), name);
      }
    }
    return List.of();
  }
}
