package org.matchgrid.io.internal.input;

import java.util.Arrays;
import org.matchgrid.core.EntrySink;

/**
 * The real entries of some lines of "row column value". Not thread-safe.
 *
 * <p>It reads plain lines itself, eight digits at a time. It names no faults: any other line, even
 * one with an index of nine digits, is left to the calls of {@link Lines}.
 */
public final class EntryBatch implements EntrySink {
  private static final long[] TENS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private final Rounding rounding;
  private final Decimals decimals;
  private final int base;
  private final int rows;
  private final int columns;
  private final boolean hasValues;
  private int[] row = new int[1 << 13];
  private int[] column = new int[row.length];
  private double[] value = new double[row.length];
  private int size;
  private int numberEnd;

  /** Takes indices that count from {@code base}. Without values, every entry is 1. */
  public EntryBatch(int base, int rows, int columns, boolean hasValues, Rounding rounding) {
    this.rounding = rounding;
    decimals = new Decimals(rounding);
    this.base = base;
    this.rows = rows;
    this.columns = columns;
    this.hasValues = hasValues;
  }

  /** Returns an empty batch for the same matrix. */
  public EntryBatch another() {
    return new EntryBatch(base, rows, columns, hasValues, rounding);
  }

  /** Adds the entry of a whole line and returns where the line ends, or -1 if it is not plain. */
  int addPlain(byte[] text, int from) {
    int at = pastBlanks(text, from);
    long word = DigitWords.at(text, at);
    int count = DigitWords.count(word);
    long i = DigitWords.value(word, count) - base;
    int end = at + count;
    at = pastBlanks(text, end);
    word = DigitWords.at(text, at);
    count = DigitWords.count(word);
    long j = DigitWords.value(word, count) - base;
    if (at == end || count == 0 || (i | j) < 0 || i >= rows || j >= columns) {
      return -1;
    }
    end = at + count;
    double real = 1;
    if (hasValues) {
      at = pastBlanks(text, end);
      real = scan(text, at);
      if (at == end || Double.isNaN(real)) {
        return -1;
      }
      end = numberEnd;
    }
    end = pastBlanks(text, end);
    if (text[end] != '\n' && text[end] != '\r') {
      return -1;
    }
    add((int) i, (int) j, real);
    return end;
  }

  /** Does as {@link Decimals#scan}, and leaves all to it but the commonest forms. */
  private double scan(byte[] text, int from) {
    // 1 or 0. Signs come at random, so a branch would be mispredicted on every other line.
    int minus = (((text[from] & 0xff) ^ '-') - 1) >>> 31;
    int at = from + minus;
    long digits = 0;
    for (int digit; (digit = (char) (text[at] - '0')) < 10; at++) {
      digits = 10 * digits + digit;
    }
    int whole = at - from - minus;
    int places = 0;
    if (text[at] == '.') {
      at++;
      int count;
      do {
        long word = DigitWords.at(text, at + places);
        count = DigitWords.count(word);
        digits = digits * TENS[count] + DigitWords.value(word, count);
        places += count;
      } while (count == DigitWords.SIZE);
      at += places;
    }
    int exponent = -places;
    if ((text[at] | 0x21) == 'e') { // e, E, d or D
      int sign = ',' - text[at + 1]; // 1 for a plus and -1 for a minus
      long word = DigitWords.at(text, at + 2);
      int count = DigitWords.count(word);
      exponent += sign * (int) DigitWords.value(word, count);
      whole = sign * sign == 1 && count > 0 ? whole : 0;
      at += 2 + count;
    }
    double magnitude =
        whole > 0 && whole + places <= Decimals.MOST_DIGITS
            ? Decimals.scaled(digits, exponent)
            : Double.NaN;
    if (!(magnitude < Rounding.EXACT)) {
      double value = decimals.scan(text, from);
      numberEnd = decimals.end();
      return value;
    }
    numberEnd = at;
    return magnitude * (1 - 2 * minus);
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
