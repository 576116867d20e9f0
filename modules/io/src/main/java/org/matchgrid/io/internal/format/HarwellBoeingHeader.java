package org.matchgrid.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Limits;

/**
 * The four or five lines that start a Harwell-Boeing or Rutherford-Boeing file.
 *
 * @param type three capitals: the kind of value, the symmetry, and assembled or elemental
 * @param lists the columns, or the elements
 * @param formats of the pointers, the indices and, unless this is a pattern, the values
 */
record HarwellBoeingHeader(
    String type, int rows, int lists, long indices, List<FortranFormat> formats) {
  private static final Pattern TYPE = Pattern.compile("(?i)[RCIPQ][SUHZR][AE]");

  /** Returns whether the lines start with a type code and then formats. */
  static boolean isAt(Lines lines) {
    return toCounts(lines)
        && lines.nextData()
        && TYPE.matcher(lines.word()).matches()
        && lines.nextData()
        && lines.peek() == '(';
  }

  /** Moves past the title, which may be blank or look like a comment. */
  private static boolean toCounts(Lines lines) {
    while (lines.next() && lines.number() < 100) {
      if (lines.number() > 1 && lines.hasField() && Character.isDigit((char) lines.peek())) {
        return true;
      }
    }
    return false;
  }

  static HarwellBoeingHeader read(Lines lines) {
    if (!toCounts(lines)) {
      throw lines.fault("a Harwell-Boeing file starts with a title and then its numbers of lines");
    }
    long rightHandLines = 0;
    for (int k = 0; k < 5 && lines.hasField(); k++) {
      long count = lines.whole("number of lines");
      rightHandLines = k == 4 ? count : 0;
    }
    nextLine(lines);
    String type = lines.word().toUpperCase(Locale.ROOT);
    if (!TYPE.matcher(type).matches()) {
      throw lines.fault(Place.quote(type) + " is not a type of matrix, such as RUA or PSE");
    }
    int rows = Limits.count(lines.whole("number of rows"), "rows", lines);
    int lists = Limits.count(lines.whole("number of columns"), "columns", lines);
    long indices = lines.whole("number of entries");
    if (indices < 0) {
      throw lines.fault("the number of entries, " + indices + ", is negative");
    }
    nextLine(lines);
    List<FortranFormat> formats = readFormats(lines, "PQ".indexOf(type.charAt(0)) < 0 ? 3 : 2);
    if (rightHandLines > 0) {
      nextLine(lines);
    }
    return new HarwellBoeingHeader(type, rows, lists, indices, formats);
  }

  private static List<FortranFormat> readFormats(Lines lines, int needed) {
    String line = lines.rest();
    List<FortranFormat> formats = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int at = 0; at < line.length() && formats.size() < needed; at++) {
      if (line.charAt(at) == '(' && depth++ == 0) {
        from = at;
      } else if (line.charAt(at) == ')' && depth > 0 && --depth == 0) {
        formats.add(FortranFormat.parse(line.substring(from, at + 1), lines));
      }
    }
    if (formats.size() < needed) {
      throw lines.fault("the line has " + formats.size() + " of " + needed + " Fortran formats");
    }
    return formats;
  }

  private static void nextLine(Lines lines) {
    if (!lines.nextData()) {
      throw lines.fault("the file is cut off in its header");
    }
  }

  boolean isPattern() {
    return formats.size() == 2;
  }

  boolean isComplex() {
    return type.charAt(0) == 'C';
  }

  boolean isElemental() {
    return type.charAt(2) == 'E';
  }

  /** Returns whether each element has a list of rows and then one of columns. */
  boolean hasTwoListsAnElement() {
    return type.endsWith("RE");
  }

  Symmetry symmetry() {
    return switch (type.charAt(1)) {
      case 'S' -> Symmetry.SYMMETRIC;
      case 'H' -> Symmetry.HERMITIAN;
      case 'Z' -> Symmetry.SKEW_SYMMETRIC;
      default -> Symmetry.GENERAL;
    };
  }

  FortranFields pointers(Lines lines) {
    return new FortranFields(lines, formats.get(0), pointerCount(), "pointers");
  }

  long pointerCount() {
    return (hasTwoListsAnElement() ? 2L : 1L) * lists + 1;
  }

  FortranFields indices(Lines lines) {
    return new FortranFields(lines, formats.get(1), indices, "indices");
  }
}
