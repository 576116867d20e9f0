package org.matchgrid.io.internal.input;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.matchgrid.core.InputException;

/**
 * A cursor over lines of blank-separated fields, which makes no object for a number. Lines end with
 * LF, CRLF or CR.
 *
 * <p>The buffer up to {@code limit} holds only whole lines with their ends, so reading a field
 * needs no test for the end of the buffer.
 */
public final class Lines implements Closeable, Place {
  /** The most bytes in a line. */
  public static final int LONGEST_LINE = 1 << 24;

  private static final int BLOCK = 1 << 18;

  /** Bytes that are never filled by reading: for a last line end, and for words read past it. */
  private static final int SPARE = 2 * DigitWords.SIZE;

  private final String name;
  private final InputStream source;
  private final Rounding rounding;
  private final Decimals decimals;
  private byte[] buffer;
  private int at;
  private int limit;
  private int filled;
  private int restStart;
  private int blockStart = -1;
  private long number;
  private boolean inLine;
  private boolean drained;

  /** Stands before the first line of an input. */
  public Lines(Input input) throws IOException {
    this(input.name(), input.open(), input.rounding());
  }

  /** Stands before the first line of an input's head, to look at it. */
  public static Lines ofHead(Input input) {
    return new Lines(input.name(), new ByteArrayInputStream(input.head()), new Rounding());
  }

  private Lines(String name, InputStream source, Rounding rounding) {
    this.rounding = rounding;
    this.decimals = new Decimals(rounding);
    this.name = name;
    this.source = source;
    this.buffer = new byte[1 << 16];
  }

  /** Moves to the start of the next line, and returns whether there is one. */
  public boolean next() {
    leaveLine();
    inLine = at < limit || (blockStart < 0 && fill(true));
    number += inLine ? 1 : 0;
    return inLine;
  }

  /** Moves to the start of the next line that has more than spaces, if there is one. */
  public boolean nextFilled() {
    while (next()) {
      byte[] text = buffer;
      int start = at;
      long passed = 0;
      for (int k = start, end = limit; k < end; k++) {
        byte next = text[k];
        if (next == '\n' || (next == '\r' && (k + 1 == end || text[k + 1] != '\n'))) {
          passed++;
          start = k + 1;
        } else if (next != ' ' && next != '\r') {
          break;
        }
      }
      at = start;
      inLine = start < limit;
      number += inLine ? passed : passed - 1;
      if (inLine) {
        return true;
      }
    }
    return false;
  }

  private void leaveLine() {
    if (inLine) {
      at = lineAfter(lineEnd());
      inLine = false;
    }
  }

  private int lineAfter(int end) {
    return buffer[end] == '\r' && end + 1 < limit && buffer[end + 1] == '\n' ? end + 2 : end + 1;
  }

  /** Moves past some of the next lines, for as long as a batch takes them as plain entries. */
  public void readPlain(EntryBatch entries) {
    leaveLine();
    int room = entries.makeRoom();
    int start = at;
    int count = 0;
    for (int end; count < room && start < limit; count++) {
      end = entries.addPlain(buffer, start);
      if (end < 0) {
        break;
      }
      start = lineAfter(end);
    }
    at = start;
    number += count;
  }

  /** Returns a cursor for {@link #moveBlockTo} to fill. */
  public Lines newBlock() {
    return new Lines(name, InputStream.nullInputStream(), rounding);
  }

  /**
   * Hands the next lines over to another cursor, which counts them from 1, and leaves them
   * uncounted here. Returns false at the end, and at a line that is longer than a block.
   */
  public boolean moveBlockTo(Lines block) {
    leaveLine();
    if (at == limit && !fill(false)) {
      return false;
    }
    int length = Math.max(BLOCK, buffer.length);
    byte[] spare = block.buffer.length < length ? new byte[length] : block.buffer;
    System.arraycopy(buffer, limit, spare, 0, filled - limit);
    block.buffer = buffer;
    block.blockStart = at;
    block.limit = limit;
    block.rewind(0);
    buffer = spare;
    filled -= limit;
    at = 0;
    limit = 0;
    return true;
  }

  /** Counts lines that were handed over. */
  public void count(long handedOver) {
    number += handedOver;
  }

  /** Goes back to the start of a block, above which stand so many lines. */
  public void rewind(long linesAbove) {
    at = blockStart;
    number = linesAbove;
    inLine = false;
  }

  /** Moves to the next line that is neither blank nor a comment, which starts with % or #. */
  public boolean nextData() {
    while (nextFilled()) {
      if (hasField()) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next of the things that a header promises, of which {@code found} are read. */
  public void nextOf(long found, long promised, String things) {
    if (!nextData()) {
      throw fault(
          "the file is cut off: it has "
              + found
              + " of the "
              + promised
              + " "
              + things
              + " that the header promises");
    }
  }

  /** Checks that nothing but comments follows the things that a header promises. */
  public void endOf(long promised, String things) {
    if (nextData()) {
      throw fault(
          "there are more " + things + " than the " + promised + " that the header promises");
    }
  }

  /** Skips blanks, and returns whether a field follows before a comment or the end of the line. */
  public boolean hasField() {
    byte next = peek();
    return next != '\n' && next != '\r' && next != '%' && next != '#';
  }

  /** Skips blanks and returns the next byte, which may be a line end. */
  public byte peek() {
    byte next = buffer[at];
    while (next <= ' ' && next > 0 && next != '\n' && next != '\r') {
      next = buffer[++at];
    }
    return next;
  }

  /** Reads a field; it is empty at the end of the line. */
  public String word() {
    peek();
    int from = at;
    while (!endsField(buffer[at])) {
      at++;
    }
    return new String(buffer, from, at - from, StandardCharsets.UTF_8);
  }

  /** Reads the rest of the line, one character a byte, so that fixed columns stay in place. */
  public String rest() {
    int from = at;
    at = lineEnd();
    return new String(buffer, from, at - from, StandardCharsets.ISO_8859_1);
  }

  /** Reads the rest of the line as UTF-8, with U+FFFD for what is not valid. */
  public String restAsUtf8() {
    restStart = at;
    at = lineEnd();
    return new String(buffer, restStart, at - restStart, StandardCharsets.UTF_8);
  }

  /** Reads the rest of the line, which must be UTF-8. */
  public String restAsValidUtf8() {
    String text = restAsUtf8();
    if (text.indexOf('\ufffd') >= 0 && !wasUtf8()) {
      throw fault("the line is not valid UTF-8; give the encoding with --encoding");
    }
    return text;
  }

  /** Returns whether all that {@link #restAsUtf8} has just read was valid. */
  public boolean wasUtf8() {
    ByteBuffer bytes = ByteBuffer.wrap(buffer, restStart, at - restStart);
    return !StandardCharsets.UTF_8
        .newDecoder()
        .decode(bytes, CharBuffer.allocate(bytes.remaining()), true)
        .isError();
  }

  /** Reads a whole number, which messages call {@code what}. */
  public long whole(String what) {
    peek();
    byte[] text = buffer;
    int end = at;
    long value = 0;
    for (int digit; (digit = (char) (text[end] - '0')) < 10; end++) {
      value = 10 * value + digit;
    }
    if (end == at || end - at > 18 || !endsField(text[end])) {
      return unusualWhole(what);
    }
    at = end;
    return value;
  }

  /** Reads a whole number with a sign, or one that is written as a real. */
  private long unusualWhole(String what) {
    String word = required(what);
    double value = decimals.parse(word);
    if (value != Math.rint(value)) {
      throw fault("the " + what + " " + Place.quote(word) + " is not a whole number");
    }
    if (Math.abs(value) > 1e18) {
      throw fault("the " + what + " " + Place.quote(word) + " is too large");
    }
    return (long) value;
  }

  /** Reads one of {@code count} indices that start at {@code base}, and returns it from 0. */
  public int index(String what, int base, int count) {
    long index = whole(what);
    if (index < base || index - base >= count) {
      throw fault(outside(what, index, base, count));
    }
    return (int) (index - base);
  }

  /** Says that an index is out of range. */
  public static String outside(String what, long index, int base, int count) {
    return what
        + " "
        + index
        + " is outside the range "
        + base
        + " to "
        + (count - 1L + base)
        + (index == 0 && base == 1 ? "; indices count from 1, not from 0" : "");
  }

  /** Reads a number, which may be spelled as an infinity but not as NaN. */
  public double real(String what) {
    peek();
    double value = decimals.scan(buffer, at);
    if (Double.isNaN(value) || !endsField(buffer[decimals.end()])) {
      return unusualReal(what);
    }
    at = decimals.end();
    return value;
  }

  /** Reads a mark for a missing value, or returns false and stays where it is. */
  public boolean takesMissing() {
    int from = at;
    boolean missing = Decimals.isMissing(word());
    at = missing ? at : from;
    return missing;
  }

  /** Reads a number that is finite and not negative. */
  public double weight(String what) {
    double weight = real(what);
    if (weight < 0 || Double.isInfinite(weight)) {
      throw fault("the " + what + " is " + weight + ", but must be finite and not negative");
    }
    return weight;
  }

  private double unusualReal(String what) {
    String word = required(what);
    double value = decimals.parse(word);
    if (Double.isNaN(value)) {
      throw fault("the " + what + " " + Decimals.whyNot(word));
    }
    return value;
  }

  private String required(String what) {
    if (!hasField()) {
      throw fault("the " + what + " is missing" + (isLast() ? "; is the file cut off?" : ""));
    }
    return word();
  }

  /** Checks that nothing but a comment follows {@code what} on the line. */
  public void end(String what) {
    if (hasField()) {
      throw fault("unexpected " + Place.quote(word()) + " after " + what);
    }
  }

  /** Returns where the values on these lines are noted if they have to be rounded. */
  public Rounding rounding() {
    return rounding;
  }

  /** Returns the number of the current line, counted from 1. */
  public long number() {
    return number;
  }

  @Override
  public InputException fault(String cause) {
    return Place.line(name, Math.max(number, 1)).fault(cause);
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  private boolean isLast() {
    return drained && lineEnd() + 2 >= limit;
  }

  private static boolean endsField(byte next) {
    return next <= ' ' && next > 0;
  }

  private int lineEnd() {
    int end = at;
    while (buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    return end;
  }

  /** Replaces the lines that are used up by at least one more, if there is one. */
  private boolean fill(boolean mayGrow) {
    System.arraycopy(buffer, limit, buffer, 0, filled - limit);
    filled -= limit;
    at = 0;
    limit = 0;
    while (limit == 0 && !drained) {
      if (filled == buffer.length - SPARE) {
        if (!mayGrow) {
          return false;
        }
        if (filled >= LONGEST_LINE) {
          throw Place.line(name, number + 1).fault("the line is longer than the limit of 16 MiB");
        }
        buffer = Arrays.copyOf(buffer, Math.min(2 * buffer.length, LONGEST_LINE + 2 + SPARE));
      }
      readMore();
      limit = filled;
      if (!drained) {
        // A CR at the very end may be half of a CRLF.
        limit -= buffer[limit - 1] == '\r' ? 1 : 0;
        while (limit > 0 && buffer[limit - 1] != '\n' && buffer[limit - 1] != '\r') {
          limit--;
        }
      }
    }
    return limit > 0;
  }

  private void readMore() {
    try {
      filled += source.readNBytes(buffer, filled, buffer.length - SPARE - filled);
    } catch (IOException e) {
      throw new InputException(name + ", after line " + number + ": " + Failures.describe(e), e);
    }
    drained = filled < buffer.length - SPARE;
    if (drained && filled > 0 && buffer[filled - 1] != '\n' && buffer[filled - 1] != '\r') {
      buffer[filled++] = '\n';
    }
  }
}
