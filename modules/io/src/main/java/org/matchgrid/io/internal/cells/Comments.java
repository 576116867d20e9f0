package org.matchgrid.io.internal.cells;

import java.util.HashSet;
import java.util.Set;
import org.matchgrid.io.internal.input.Place;

/**
 * Tells a comment from a record whose first name starts with # or %. A marked line is a record if
 * it is built like the unmarked ones.
 */
@FunctionalInterface
interface Comments {
  /** Takes only the marked lines that start with a formula's error, such as #N/A. */
  Comments NEARLY_ALL = row -> Kind.of(row.cell(0)) == Kind.NUMBER;

  /** Takes the marked lines that have a number, for a text in which every record is marked. */
  Comments WORDS_ALONE = row -> row.width() > 1 && Kind.of(row.cell(1)) == Kind.NUMBER;

  /** Returns whether a line that starts with a mark is a record. */
  boolean isRecord(Row marked);

  static boolean isMark(char first) {
    return first == '#' || first == '%';
  }

  /** Returns the rule that the unmarked records of a sample imply. */
  static Comments fitting(Sample unmarked, String file) {
    int width = unmarked.width();
    Kind[] kinds = unmarked.kinds();
    boolean blanks = unmarked.delimiter() == Rows.BLANKS;
    long top = unmarked.rows().get(0).line();
    Set<String> names = new HashSet<>();
    unmarked.rows().forEach(row -> names.add(row.cell(1)));
    return row -> {
      String name = row.cell(0);
      if (NEARLY_ALL.isRecord(row)) {
        return true;
      }
      if (kinds[0] == Kind.NUMBER || (blanks && name.chars().allMatch(c -> isMark((char) c)))) {
        return false;
      }
      int numbers = row.count(Kind.NUMBER);
      if (row.width() != width && row.filledWidth() != width) {
        // A record with a cell too many or too few is a fault, and must not pass as a comment.
        return !blanks && numbers > 1 && numbers == row.width() - 1;
      }
      if (numbers > 0 || names.contains(name)) {
        return row.count(Kind.NUMBER, kinds, Kind.NUMBER)
            >= row.count(Kind.TEXT, kinds, Kind.NUMBER);
      }
      boolean prose = name.length() < 2 || !Character.isLetterOrDigit(name.charAt(1));
      if (width == 1
          || row.count(Kind.TEXT, kinds, Kind.NUMBER) > 0
          || (prose && row.line() < top)) {
        return false;
      }
      if (blanks || prose) {
        throw Place.line(file, row.line())
            .fault(
                "the line may be a comment or hold names; say which with --comments or --no-comments");
      }
      return true;
    };
  }
}
