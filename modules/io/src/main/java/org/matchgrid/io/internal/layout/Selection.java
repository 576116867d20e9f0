package org.matchgrid.io.internal.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchgrid.io.internal.input.Place;

/** Columns as the option {@code --columns} names them. */
public final class Selection {
  private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");

  private Selection() {}

  /** Returns the columns that headings, numbers from 1 and ranges of those stand for. */
  static int[] resolve(List<String> names, Frame frame, Place file) {
    IntArrayList columns = new IntArrayList();
    for (String name : names) {
      Matcher range = RANGE.matcher(name);
      if (!range.matches()) {
        columns.add(headed(name, frame, file));
        continue;
      }
      int first = Integer.parseInt(range.group(1));
      int last = range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 1 || last < first || last > frame.width()) {
        throw file.fault(
            "--columns has " + name + ", but the columns count from 1 to " + frame.width());
      }
      IntStream.range(first - 1, last).forEach(columns::add);
    }
    if (columns.intStream().distinct().count() < columns.size()) {
      throw file.fault("--columns names a column twice");
    }
    return columns.toIntArray();
  }

  /** Returns whether any of the names is a heading, so that there must be a header. */
  public static boolean hasHeadings(List<String> names) {
    return names.stream().anyMatch(name -> !RANGE.matcher(name).matches());
  }

  private static int headed(String name, Frame frame, Place file) {
    int[] alike =
        IntStream.range(0, frame.width())
            .filter(c -> frame.heading(c).equalsIgnoreCase(name.strip()))
            .toArray();
    int[] found =
        alike.length > 1
            ? Arrays.stream(alike).filter(c -> frame.heading(c).equals(name.strip())).toArray()
            : alike;
    if (found.length != 1) {
      throw file.fault(
          "--columns has "
              + Place.quote(name)
              + ", but "
              + (alike.length == 0 ? "no" : "more than one")
              + " column has that heading; columns can also be given by number, from 1");
    }
    return found[0];
  }

  /** Returns the option that names some columns, with ranges if those are wanted. */
  public static String option(int[] columns, boolean ranges) {
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < columns.length; ) {
      int to = from;
      while (ranges && to + 1 < columns.length && columns[to + 1] == columns[to] + 1) {
        to++;
      }
      parts.add((columns[from] + 1) + (to > from ? "-" + (columns[to] + 1) : ""));
      from = to + 1;
    }
    return "--columns " + String.join(",", parts);
  }
}
