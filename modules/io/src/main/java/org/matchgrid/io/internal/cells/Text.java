package org.matchgrid.io.internal.cells;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;

/**
 * The lines of a text that are not blank. The first are kept in memory, so that no guess reads the
 * file again, and a short text is read once however much blank space it has.
 */
final class Text {
  private static final int MOST_LINES = 10_000;
  private static final int LEAST_LINES = 14;
  private static final int MOST_CHARACTERS = 1 << 20;

  /**
   * One line.
   *
   * @param utf8 whether its bytes were valid
   */
  record Line(long number, String text, boolean utf8) {}

  /** Goes through lines once. */
  @FunctionalInterface
  interface Cursor extends Closeable {
    /** Returns the next line, or null at the end. */
    @Nullable Line next();

    @Override
    default void close() throws IOException {}
  }

  private final Input input;
  private final List<Line> head = new ArrayList<>();
  private boolean complete = true;

  /** Reads the start of a text, from one of its lines on. */
  Text(Input input, long firstLine) throws IOException {
    this.input = input;
    try (Lines lines = new Lines(input)) {
      int records = 0;
      long characters = 0;
      while (lines.nextFilled()) {
        boolean full = head.size() >= MOST_LINES || characters >= MOST_CHARACTERS;
        if (full && records >= LEAST_LINES) {
          complete = false;
          return;
        }
        if (lines.number() >= firstLine) {
          Line line = read(lines);
          boolean record = mayHoldData(line.text());
          if (record || !full || head.size() < LEAST_LINES) {
            head.add(line);
            characters += line.text().length();
            records += record ? 1 : 0;
          } else {
            complete = false;
          }
        }
      }
    }
  }

  /** Comments and rows of empty cells must not crowd the data out of the head. */
  private static boolean mayHoldData(String text) {
    int at = 0;
    while (at < text.length() && " \t,;".indexOf(text.charAt(at)) >= 0) {
      at++;
    }
    return at < text.length() && !Comments.isMark(text.charAt(at));
  }

  private static Line read(Lines lines) {
    String text = lines.restAsUtf8();
    return new Line(lines.number(), text, text.indexOf('\ufffd') < 0 || lines.wasUtf8());
  }

  String name() {
    return input.name();
  }

  /** Returns whether the head is all that there is. */
  boolean isComplete() {
    return complete;
  }

  /** Stands before the lines that are kept in memory. */
  Cursor head() {
    Iterator<Line> lines = head.iterator();
    return () -> lines.hasNext() ? lines.next() : null;
  }

  /** Stands before all lines, perhaps some that were to be skipped too. */
  Cursor open() throws IOException {
    if (complete) {
      return head();
    }
    Lines lines = new Lines(input);
    return new Cursor() {
      @Override
      public @Nullable Line next() {
        return lines.nextFilled() ? read(lines) : null;
      }

      @Override
      public void close() throws IOException {
        lines.close();
      }
    };
  }
}
