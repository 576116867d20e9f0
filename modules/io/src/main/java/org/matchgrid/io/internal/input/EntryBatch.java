package org.matchgrid.io.internal.input;

import java.util.Arrays;
import org.matchgrid.core.EntrySink;

/**
 * The real entries of some lines of "row column value". Not thread-safe.
 *
 * <p>It reads plain lines itself, in one small method: a new JVM compiles that several times sooner
 * than the calls of {@link Lines}. It finds no faults; any other line is left to those calls.
 */
public final class EntryBatch implements EntrySink {
  /** An index with more digits could overflow unseen. */
  private static final int MOST_DIGITS = 18;

  private final Decimals decimals = new Decimals();
  private final int base;
  private final int rows;
  private final int columns;
  private final boolean hasValues;
  private int[] row = new int[1 << 13];
  private int[] column = new int[row.length];
  private double[] value = new double[row.length];
  private int size;

  /** Takes indices that count from {@code base}. Without values, every entry is 1. */
  public EntryBatch(int base, int rows, int columns, boolean hasValues) {
    this.base = base;
    this.rows = rows;
    this.columns = columns;
    this.hasValues = hasValues;
  }

  /** Returns an empty batch for the same matrix. */
  public EntryBatch another() {
    return new EntryBatch(base, rows, columns, hasValues);
  }

  /** Adds the entry of a whole line and returns where the line ends, or -1 if it is not plain. */
  int addPlain(byte[] text, int from) {
    int at = pastBlanks(text, from);
    int first = at;
    long i = 0;
    for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
      i = 10 * i + digit;
    }
    int rowDigits = at - first;
    at = pastBlanks(text, at);
    first = at;
    long j = 0;
    for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
      j = 10 * j + digit;
    }
    if (at == first || rowDigits > MOST_DIGITS || at - first > MOST_DIGITS) {
      return -1;
    }
    double real = 1;
    if (hasValues) {
      first = pastBlanks(text, at);
      real = decimals.scan(text, first);
      if (first == at || Double.isNaN(real)) {
        return -1;
      }
      at = decimals.end();
    }
    at = pastBlanks(text, at);
    i -= base;
    j -= base;
    if ((text[at] != '\n' && text[at] != '\r') || (i | j) < 0 || i >= rows || j >= columns) {
      return -1;
    }
    add((int) i, (int) j, real);
    return at;
  }

  private static int pastBlanks(byte[] text, int from) {
    int at = from;
    while (text[at] == ' ' || text[at] == '\t') {
      at++;
    }
    return at;
  }

  @Override
  public void add(int i, int j, double real) {
    row[size] = i;
    column[size] = j;
    value[size++] = real;
  }

  /** Makes room for at least one more entry, and returns for how many there is room. */
  public int makeRoom() {
    if (size == row.length) {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      value = Arrays.copyOf(value, 2 * size);
    }
    return row.length - size;
  }

  /** Sends one of the entries. */
  public void send(int entry, EntrySink sink) {
    sink.add(row[entry], column[entry], value[entry]);
  }

  /** Returns the number of entries. */
  public int size() {
    return size;
  }

  /** Forgets the entries. */
  public void clear() {
    size = 0;
  }
}
