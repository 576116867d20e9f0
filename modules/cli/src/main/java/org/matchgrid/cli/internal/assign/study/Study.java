package org.matchgrid.cli.internal.assign.study;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Labels;

/**
 * Points, names, capacities and groups from the named columns of one table or of two.
 *
 * @param on the headings of the coordinates, which may have been guessed
 * @param groups empty if no column must agree
 * @param description how the tables were understood
 */
public record Study(
    Points points,
    Members rows,
    Members columns,
    List<String> on,
    List<Group> groups,
    boolean rounded,
    String description) {
  /** A column of more different words than this names things, and describes none. */
  private static final int MOST_LEVELS = 32;

  /** The names of one side, and its numbers under each label in lower case. */
  public record Members(List<String> names, Map<String, double[]> margins) {}

  /** Reads one file that the design splits, or two. */
  public static Study read(List<String> files, Design design, ReadOptions options) {
    if (!options.columns().isEmpty()) {
      throw new InputException(
          "--columns does not go with named columns; give the coordinates with --on");
    }
    List<Roster> tables =
        files.stream().map(file -> Roster.read(file, options, design.shared())).toList();
    Roster first = tables.get(0);
    Roster last = tables.get(tables.size() - 1);
    List<String> words = new ArrayList<>();
    Roster left = first;
    Roster right = last;
    String option = design.split();
    if (option != null) {
      Split split = Split.of(first, option);
      left = split.rows();
      right = split.columns();
      words.add(split.words());
    }
    List<String> on = design.on().isEmpty() ? coordinates(first, last, design) : design.on();
    Points points = points(left, right, on);
    words.add("on " + String.join(", ", points.axes()));
    List<String> used = Stream.concat(design.all().stream(), on.stream()).toList();
    int leftNames = first.nameColumn(used);
    Members rows = members(first, left, leftNames, design.rowMargins());
    Members columns =
        members(
            last,
            right,
            option == null ? last.nameColumn(used) : leftNames,
            design.columnMargins());
    tables.stream().flatMap(table -> table.file().notes().stream()).distinct().forEach(words::add);
    boolean rounded = first.file().rounded() || last.file().rounded();
    if (rounded) {
      words.add("WARNING: whole numbers above 2^53 were rounded");
    }
    return new Study(
        points,
        rows,
        columns,
        on,
        groups(left, right, design.same()),
        rounded,
        String.join("; ", words));
  }

  private static List<String> coordinates(Roster first, Roster last, Design design) {
    List<String> found = numbers(first, design);
    List<String> others = numbers(last, design);
    if (found.isEmpty() || found.size() != others.size() || !found.stream().allMatch(last::has)) {
      throw first
          .file()
          .fault(
              (found.isEmpty()
                      ? "no column of numbers is left to match on"
                      : "the two tables have different columns of numbers")
                  + "; name the coordinates with --on");
    }
    return found;
  }

  private static List<String> numbers(Roster table, Design design) {
    return IntStream.range(0, table.headings().size())
        .filter(c -> !table.isLabel(c) && !table.isWords(c))
        .mapToObj(table.headings()::get)
        .filter(heading -> design.all().stream().noneMatch(heading::equalsIgnoreCase))
        .toList();
  }

  private static Points points(Roster left, Roster right, List<String> on) {
    List<Roster> sides = List.of(left, right);
    List<String> axes = new ArrayList<>();
    List<List<double[]>> values = List.of(new ArrayList<>(), new ArrayList<>());
    List<String> worded =
        on.stream()
            .filter(
                heading ->
                    sides.stream().anyMatch(side -> side.isWords(side.column(heading, "--on"))))
            .toList();
    List<String> plain = on.stream().filter(heading -> !worded.contains(heading)).toList();
    axes.addAll(plain);
    for (int k = 0; k < 2; k++) {
      values.get(k).addAll(List.of(finite(sides.get(k), plain)));
    }
    for (String heading : worded) {
      for (String level : levels(sides, heading)) {
        axes.add(heading + "=" + level);
        for (int k = 0; k < 2; k++) {
          Roster side = sides.get(k);
          String[] keys = side.keys(side.column(heading, "--on"));
          values
              .get(k)
              .add(Arrays.stream(keys).mapToDouble(key -> key.equals(level) ? 1 : 0).toArray());
        }
      }
    }
    return new Points(
        axes,
        Points.table(left.rows().size(), axes.size(), (k, axis) -> values.get(0).get(axis)[k]),
        Points.table(right.rows().size(), axes.size(), (k, axis) -> values.get(1).get(axis)[k]));
  }

  private static double[][] finite(Roster side, List<String> headings) {
    double[][] columns =
        side.numbers(headings.stream().mapToInt(heading -> side.column(heading, "--on")).toArray());
    for (int c = 0; c < columns.length; c++) {
      for (int k = 0; k < columns[c].length; k++) {
        if (!Double.isFinite(columns[c][k])) {
          throw side.file()
              .place(side.rows().get(k))
              .fault("the value of " + Place.quote(headings.get(c)) + " is infinite");
        }
      }
    }
    return columns;
  }

  /** Returns the words of a column that each get a coordinate of 0 or 1; of two, one is enough. */
  private static List<String> levels(List<Roster> sides, String heading) {
    TreeSet<String> levels = new TreeSet<>();
    for (Roster side : sides) {
      levels.addAll(List.of(side.keys(side.column(heading, "--on"))));
    }
    if (levels.size() > MOST_LEVELS) {
      throw sides
          .get(0)
          .file()
          .fault(
              "--on has "
                  + Place.quote(heading)
                  + ", a column of "
                  + levels.size()
                  + " different words; to pair only those that agree in it, use --same");
    }
    return levels.size() == 2 ? List.of(levels.last()) : List.copyOf(levels);
  }

  /** Without a column of names, a record is called by its number in the whole table. */
  private static Members members(Roster table, Roster side, int column, List<String> labels) {
    table
        .file()
        .note(
            column < 0
                ? "records named by their numbers from 1"
                : "names in column " + (column + 1));
    long[] lines = table.rows().stream().mapToLong(Row::line).toArray();
    List<String> names =
        side.rows().stream()
            .map(
                row ->
                    column < 0
                        ? Integer.toString(Arrays.binarySearch(lines, row.line()) + 1)
                        : Labels.normal(row.cell(column)))
            .toList();
    Map<String, double[]> margins = new HashMap<>();
    labels.stream()
        .filter(side::has)
        .forEach(
            label ->
                margins.put(
                    label.toLowerCase(Locale.ROOT),
                    side.numbers(side.column(label, "a capacity"))[0]));
    return new Members(names, margins);
  }

  private static List<Group> groups(Roster left, Roster right, List<String> same) {
    Map<List<String>, List<IntList>> members = new LinkedHashMap<>();
    for (int end = 0; end < 2 && !same.isEmpty(); end++) {
      Roster side = end == 0 ? left : right;
      List<String[]> columns =
          same.stream().map(heading -> side.keys(side.column(heading, "--same"))).toList();
      for (int k = 0; k < side.rows().size(); k++) {
        List<String> key = new ArrayList<>(columns.size());
        for (String[] column : columns) {
          key.add(column[k]);
        }
        members
            .computeIfAbsent(key, each -> List.of(new IntArrayList(), new IntArrayList()))
            .get(end)
            .add(k);
      }
    }
    List<Group> groups = new ArrayList<>();
    members.forEach(
        (key, ends) -> {
          String words =
              IntStream.range(0, key.size())
                  .mapToObj(k -> same.get(k) + " is " + key.get(k))
                  .collect(Collectors.joining(" and "));
          groups.add(new Group(words, ends.get(0).toIntArray(), ends.get(1).toIntArray()));
        });
    return groups;
  }
}
