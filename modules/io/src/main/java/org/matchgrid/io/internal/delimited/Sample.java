package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * The first records of a text that are not all empty, as one delimiter divides them.
 *
 * @param complete whether they are all that the text has
 */
record Sample(char delimiter, List<Row> rows, boolean complete) {
  private static final int MOST_ROWS = 1000;
  private static final int MOST_CELLS = 20_000;
  private static final int LEAST_ROWS = 12;
  private static final int ROWS_FOR_DELIMITER = 40;
  private static final List<Character> DELIMITERS = List.of('\t', ';', ',', '|');

  /** Samples a text with the delimiter that is given, declared in the text, or fits best. */
  static Sample of(Input input, ReadOptions options) throws IOException {
    long firstLine = options.skippedLines().orElse(0) + 1L;
    Optional<Character> delimiter = options.delimiter();
    byte[] head = input.head();
    if ((input.has(0, "sep=") || input.has(0, "SEP="))
        && (input.has(5, "\n") || input.has(5, "\r"))
        && head[4] >= '\t'
        && "\n\r\"".indexOf(head[4]) < 0) {
      firstLine = Math.max(firstLine, 2);
      delimiter = Optional.of(delimiter.orElse((char) head[4]));
    }
    char chosen = delimiter.isPresent() ? delimiter.get() : guessDelimiter(input, firstLine);
    List<Row> rows = new ArrayList<>();
    return new Sample(chosen, rows, take(input, chosen, firstLine, MOST_ROWS, rows));
  }

  /** Adds records to a list, and returns whether the text ended first. */
  private static boolean take(Input input, char delimiter, long firstLine, int most, List<Row> into)
      throws IOException {
    try (Rows rows = new Rows(input, delimiter, firstLine)) {
      long cells = 0;
      while (into.size() < most && (cells < MOST_CELLS || into.size() < LEAST_ROWS)) {
        Row row = rows.next();
        if (row == null) {
          return true;
        }
        if (row.filledWidth() > 0) {
          into.add(row);
          cells += row.width();
        }
      }
      return false;
    }
  }

  /**
   * Takes the first mark that divides nearly as many lines as any does, since commas also occur
   * inside numbers and names. Blanks win if no mark divides most lines, or if they give far more
   * numbers.
   */
  private static char guessDelimiter(Input input, long firstLine) throws IOException {
    Sample best = null;
    for (char delimiter : DELIMITERS) {
      Sample sample = trial(input, delimiter, firstLine);
      if (sample.divided() >= 0.5 && (best == null || 0.9 * sample.divided() > best.divided())) {
        best = sample;
      }
    }
    if (best == null) {
      return Rows.BLANKS;
    }
    Sample blanks = trial(input, Rows.BLANKS, firstLine);
    boolean better = blanks.divided() >= best.divided() && blanks.numeric() > best.numeric() + 0.3;
    return better ? Rows.BLANKS : best.delimiter();
  }

  /** Keeps the later half of the first records, as titles stand above them. */
  private static Sample trial(Input input, char delimiter, long firstLine) throws IOException {
    List<Row> rows = new ArrayList<>();
    try {
      take(input, delimiter, firstLine, ROWS_FOR_DELIMITER, rows);
    } catch (InputException e) {
      // Quotes do not fit a wrong delimiter. A fault under the right one is met again later.
      return new Sample(delimiter, rows, false);
    }
    return new Sample(delimiter, rows.subList(rows.size() / 2, rows.size()), false);
  }

  private double divided() {
    return rows.stream().mapToInt(row -> row.width() > 1 ? 1 : 0).average().orElse(0);
  }

  private double numeric() {
    return rows.stream()
        .flatMap(row -> Arrays.stream(row.cells()).filter(cell -> !cell.isEmpty()).limit(20))
        .mapToInt(cell -> Kind.of(cell) == Kind.NUMBER && !cell.contains(" ") ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** Returns the usual number of cells, among the records with a number if most have one. */
  int width() {
    List<Row> numeric =
        rows.stream()
            .filter(
                row -> Arrays.stream(row.cells()).anyMatch(cell -> Kind.of(cell) == Kind.NUMBER))
            .toList();
    Map<Integer, Integer> counts = new HashMap<>();
    int usual = 0;
    for (Row row : 4 * numeric.size() >= rows.size() ? numeric : rows) {
      if (counts.merge(row.width(), 1, Integer::sum) >= counts.getOrDefault(usual, 0)) {
        usual = row.width();
      }
    }
    return usual;
  }

  /** Returns the delimiter in words. */
  String describe() {
    return switch (delimiter) {
      case ',' -> "commas";
      case ';' -> "semicolons";
      case '\t' -> "tabs";
      case Rows.BLANKS -> "blanks";
      default -> Place.quote(String.valueOf(delimiter));
    };
  }
}
