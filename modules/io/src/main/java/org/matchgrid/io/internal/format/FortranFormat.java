package org.matchgrid.io.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Place;

/**
 * A Fortran format for a list of numbers, such as {@code (16I5)} or {@code (1X,3(1P,D24.15,2X))}.
 *
 * @param first the fields of the first line
 * @param later those of each further line, which starts at the format's last outer group, if any
 */
record FortranFormat(List<FortranField> first, List<FortranField> later) {
  private static final Pattern ITEM =
      Pattern.compile(
          "(?<scale>[-+]?\\d{1,2})P|(?<skip>\\d{0,3})X|TR(?<right>\\d{1,3})|T(?<tab>[1-9]\\d{0,2})"
              + "|(?<count>[1-9]\\d{0,3})?(?:(?<group>\\()"
              + "|(?<letter>E[SN]?|[IDFG])(?<width>[1-9]\\d{0,2})(?:\\.(?<decimals>\\d{1,3})(?:E\\d)?)?)"
              + "|[,:]|S[PS]?|BN");

  /** More items than any line has, however its groups repeat. */
  private static final int MOST_STEPS = 50_000;

  private static final int DEEPEST = 8;

  /** Reads a format with its outer parentheses. */
  static FortranFormat parse(String text, Place place) {
    Walk walk = new Walk(text, place);
    List<FortranField> first = walk.line(1);
    return new FortranFormat(first, walk.line(walk.lastGroup));
  }

  /** Goes through a format as Fortran does when it reads a line. */
  private static final class Walk {
    private final String given;
    private final String text;
    private final Place place;
    private final List<FortranField> fields = new ArrayList<>();
    private int lastGroup = 1;
    private int column;
    private int scale;
    private int steps;

    Walk(String given, Place place) {
      this.given = given;
      this.place = place;
      text = given.replaceAll("\\s", "").toUpperCase(Locale.ROOT);
    }

    List<FortranField> line(int from) {
      fields.clear();
      column = 0;
      group(from, 0);
      if (fields.isEmpty()) {
        throw unknown();
      }
      return List.copyOf(fields);
    }

    /** Follows the items up to a closing parenthesis, and returns the place after that. */
    private int group(int from, int depth) {
      Matcher item = ITEM.matcher(text);
      int at = from;
      while (!text.startsWith(")", at)) {
        if (depth > DEEPEST || !item.region(at, text.length()).lookingAt()) {
          throw unknown();
        }
        lastGroup = depth == 0 && item.group("group") != null ? at : lastGroup;
        for (int left = number(item, "count", 1); left > 0; left--) {
          if (++steps > MOST_STEPS) {
            throw unknown();
          }
          at = item.group("group") != null ? group(item.end(), depth + 1) : apply(item);
        }
      }
      return at + 1;
    }

    private int apply(Matcher item) {
      scale = number(item, "scale", scale);
      column = number(item, "tab", column + 1) - 1 + number(item, "right", 0);
      column += item.group("skip") == null ? 0 : number(item, "skip", 1);
      if (item.group("letter") != null) {
        boolean whole = item.group("letter").equals("I");
        int width = number(item, "width", 0);
        fields.add(
            new FortranField(
                column, width, whole ? 0 : number(item, "decimals", 0), whole ? 0 : scale));
        column += width;
      }
      return item.end();
    }

    private static int number(Matcher item, String name, int absent) {
      String digits = item.group(name);
      return digits == null || digits.isEmpty() ? absent : Integer.parseInt(digits);
    }

    private InputException unknown() {
      return place.fault("the Fortran format " + Place.quote(given) + " is not a line of numbers");
    }
  }
}
