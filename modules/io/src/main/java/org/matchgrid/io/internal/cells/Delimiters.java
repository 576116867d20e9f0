package org.matchgrid.io.internal.cells;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Input;

/** Finds what stands between the cells of a text. */
final class Delimiters {
  private static final int ROWS = 40;
  private static final List<Character> MARKS = List.of('\t', ';', ',', '|');

  private Delimiters() {}

  /** Returns the delimiter that a first line such as "sep=;" declares. */
  static Optional<Character> declared(Input input) {
    byte[] head = input.head();
    boolean declares =
        (input.has(0, "sep=") || input.has(0, "SEP="))
            && (input.has(5, "\n") || input.has(5, "\r"))
            && head[4] >= '\t'
            && "\n\r\"".indexOf(head[4]) < 0;
    return declares ? Optional.of((char) head[4]) : Optional.empty();
  }

  /**
   * Takes the first mark that divides nearly as many lines as any does, since commas also occur
   * inside numbers and names. Blanks win if no mark divides most lines, or if they give far more
   * numbers.
   */
  static char guess(Text text) throws IOException {
    char best = Rows.BLANKS;
    List<Row> bestRows = List.of();
    for (char mark : MARKS) {
      List<Row> rows = trial(text, mark, Comments.NEARLY_ALL);
      rows = rows.isEmpty() ? trial(text, mark, Comments.WORDS_ALONE) : rows;
      if (divided(rows) >= 0.5 && 0.9 * divided(rows) > divided(bestRows)) {
        best = mark;
        bestRows = rows;
      }
    }
    List<Row> blanks = trial(text, Rows.BLANKS, Comments.NEARLY_ALL);
    boolean better =
        divided(blanks) >= divided(bestRows) && numeric(blanks) > numeric(bestRows) + 0.3;
    return better ? Rows.BLANKS : best;
  }

  /** Returns the later half of the first records, as titles stand above them. */
  private static List<Row> trial(Text text, char delimiter, Comments comments) throws IOException {
    List<Row> rows = new ArrayList<>();
    try (Rows cursor = new Rows(text.name(), text.head(), delimiter, comments, 1)) {
      for (Row row = cursor.next(); row != null && rows.size() < ROWS; row = cursor.next()) {
        if (row.filledWidth() > 0) {
          rows.add(row);
        }
      }
    } catch (InputException e) {
      // Quotes do not fit a wrong delimiter. A fault under the right one is met again later.
      return rows;
    }
    return rows.subList(rows.size() / 2, rows.size());
  }

  private static double divided(List<Row> rows) {
    return rows.stream().mapToInt(row -> row.width() > 1 ? 1 : 0).average().orElse(0);
  }

  private static double numeric(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> Arrays.stream(row.cells()).filter(cell -> !cell.isEmpty()).limit(20))
        .mapToInt(cell -> Kind.of(cell) == Kind.NUMBER && !isSpaced(cell) ? 1 : 0)
        .average()
        .orElse(0);
  }

  /** A blank in "1 400" may part two numbers, but not the one between a number and its currency. */
  private static boolean isSpaced(String cell) {
    return cell.contains(" ") && Amount.of(cell) == null;
  }
}
