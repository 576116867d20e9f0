package org.matchgrid.cli.internal.assign.study;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.delimited.Records;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.layout.Headings;
import org.matchgrid.io.internal.read.KeptFile;
import org.matchgrid.io.internal.read.Labels;

/** Some records of a table whose columns have headings: one side of a problem. */
record Roster(Records file, List<String> headings, List<Row> rows) {
  /** Titles above a header take up no more lines than this. */
  private static final int MOST_TITLES = 20;

  /** Reads a table whose header is the first line that has all the wanted headings. */
  static Roster read(String name, ReadOptions options, List<String> wanted) {
    Records file;
    try (KeptFile kept = new KeptFile(Path.of(name))) {
      file =
          kept.records(options)
              .orElseThrow(
                  () ->
                      new InputException(
                          name + ": columns can be named only in delimited text or a sheet"));
    }
    List<Row> all = file.rows();
    if (all.isEmpty()) {
      throw file.fault("the file has no header and no data");
    }
    if (!options.header().orElse(true)) {
      return checked(
          file, IntStream.rangeClosed(1, file.width()).mapToObj(Integer::toString).toList(), all);
    }
    int[] wide =
        IntStream.range(0, Math.min(all.size(), MOST_TITLES))
            .filter(
                k ->
                    all.get(k).width() >= file.width() - 1
                        && all.get(k).filled() > Math.min(1, file.width() - 1))
            .toArray();
    int top =
        Arrays.stream(wide)
            .filter(
                k ->
                    wanted.stream()
                        .allMatch(
                            each ->
                                Arrays.stream(all.get(k).cells()).anyMatch(each::equalsIgnoreCase)))
            .findFirst()
            .orElse(wide.length == 0 ? 0 : wide[0]);
    Row header = all.get(top);
    List<String> headings = new ArrayList<>(List.of(header.cells()));
    if (header.width() == file.width() - 1) {
      // R leaves out the corner above its row names.
      headings.add(0, "");
    }
    file.note(
        "header on line "
            + header.line()
            + (top > 0 ? ", " + Words.count(top, "line") + " above it skipped" : ""));
    return checked(file, headings, all.subList(top + 1, all.size()));
  }

  private static Roster checked(Records file, List<String> headings, List<Row> rows) {
    for (Row row : rows) {
      if (row.filledWidth() > headings.size()
          || row.width() < Math.min(headings.size(), file.width())) {
        throw file.place(row)
            .fault(
                "the line has "
                    + Words.count(row.width(), "cell")
                    + ", but the header has "
                    + headings.size());
      }
    }
    return new Roster(file, headings, rows);
  }

  /** Returns the records with these numbers. */
  Roster only(IntList some) {
    List<Row> picked = new ArrayList<>(some.size());
    for (int k = 0; k < some.size(); k++) {
      picked.add(rows.get(some.getInt(k)));
    }
    return new Roster(file, headings, picked);
  }

  boolean has(String heading) {
    return headings.stream().anyMatch(heading::equalsIgnoreCase);
  }

  /** Returns the column that an option names. */
  int column(String heading, String option) {
    int[] found =
        IntStream.range(0, headings.size()).filter(c -> headings.get(c).equals(heading)).toArray();
    if (found.length == 0) {
      found =
          IntStream.range(0, headings.size())
              .filter(c -> headings.get(c).equalsIgnoreCase(heading))
              .toArray();
    }
    if (found.length != 1) {
      throw file.fault(
          option
              + " has "
              + Place.quote(heading)
              + ", but "
              + (found.length > 1
                  ? "several columns have that heading"
                  : "the headings are "
                      + Place.some(headings.stream().map(Place::quote).toList())));
    }
    return found[0];
  }

  /** Returns each record's value in a column that sorts them, with 1.0 and 1 as the same. */
  String[] keys(int column) {
    Map<String, String> known = new HashMap<>();
    String[] keys = new String[rows.size()];
    for (int k = 0; k < keys.length; k++) {
      String cell = rows.get(k).cell(column);
      if (!known.containsKey(cell)) {
        known.put(cell, key(rows.get(k), column));
      }
      keys[k] = known.get(cell);
    }
    return keys;
  }

  private String key(Row row, int column) {
    String cell = row.cell(column);
    if (cell.isEmpty() || cell.matches("NA|(?i:nan|n/a|<na>|#n/a)")) {
      throw file.place(row)
          .fault("the value of " + Place.quote(headings.get(column)) + " is missing");
    }
    long whole = Kind.whole(cell);
    return whole >= 0 ? Long.toString(whole) : Labels.normal(cell);
  }

  /** Returns whether most cells of a column are words. */
  boolean isWords(int column) {
    return rows.stream()
            .limit(200)
            .map(row -> Kind.of(row.cell(column)))
            .mapToInt(kind -> kind == Kind.TEXT ? 1 : kind == Kind.NUMBER ? -1 : 0)
            .sum()
        > 0;
  }

  /** Returns whether a column is called an identifier, or stands first and counts the records. */
  boolean isLabel(int column) {
    boolean counts =
        column == 0
            && rows.size() > 2
            && Kind.whole(rows.get(0).cell(0)) >= 0
            && !Headings.AXIS.has(headings.get(0))
            && IntStream.range(1, rows.size())
                .allMatch(
                    k -> Kind.whole(rows.get(k).cell(0)) == Kind.whole(rows.get(0).cell(0)) + k);
    return counts || Headings.isLabel(headings.get(column));
  }

  /** Returns the column that tells the records apart, or -1. A bare index is the last choice. */
  int nameColumn(Collection<String> used) {
    return IntStream.range(0, headings.size())
        .filter(c -> used.stream().noneMatch(headings.get(c)::equalsIgnoreCase))
        .filter(c -> (isLabel(c) || isWords(c)) && tellsApart(c))
        .boxed()
        .min(Comparator.comparing(c -> headings.get(c).isEmpty()))
        .orElse(-1);
  }

  /** Returns the numbers in some columns, each column as an array. */
  double[][] numbers(int... columns) {
    return file.numbers(rows, columns);
  }

  private boolean tellsApart(int column) {
    Set<String> seen = new HashSet<>(2 * rows.size());
    for (Row row : rows) {
      if (row.cell(column).isEmpty() || !seen.add(row.cell(column))) {
        return false;
      }
    }
    return true;
  }
}
