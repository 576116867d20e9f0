package org.matchgrid.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Input;

/**
 * The one rule of the layout guess: work out every reading that the structure of a text allows. If
 * one remains, take it. If several do, refuse the text, and name each with its options.
 */
public final class Layouts {
  private static final int MOST_NAMED = 8;
  private static final String QUESTION =
      "the text can be read in more than one way; say whether it is ";

  private final ReadOptions options;
  private final Input input;

  private Layouts(ReadOptions options, Input input) {
    this.options = options;
    this.input = input;
  }

  /** Returns the only reading of a sample, whose first record may be known to give its size. */
  public static Layout choose(
      Sample sample, Optional<SizeLine> size, ReadOptions given, Input input) {
    boolean entries = size.isPresent() && size.get().body() == SizeLine.Body.ENTRIES;
    boolean open = Lists.given(given).isEmpty() && !Lists.isDeclared(given, input);
    ReadOptions options = entries && open ? given.withFormat(Format.TRIPLETS) : given;
    Layouts layouts = new Layouts(options, input);
    if (sample.rows().isEmpty() || (sample.rows().size() == 1 && layouts.isHeaderAlone(sample))) {
      return layouts.withoutData(sample);
    }
    boolean headed = options.header().isEmpty() && Selection.hasHeadings(options.columns());
    Frame frame =
        Preamble.frame(
            sample, headed ? options.withHeader(true) : options, size.isPresent() ? 1 : 0);
    if (frame.data().isEmpty()) {
      throw input.fault("the file has a header but no data");
    }
    List<Layout> readings = layouts.all(frame);
    if (readings.size() > 1) {
      throw sample.place(frame.data().get(0)).fault(question(readings));
    }
    return readings.get(0);
  }

  /** Returns whether a fault is the question whether some three columns are a table or a list. */
  public static boolean asksTableOrTriplets(InputException fault) {
    String message = String.valueOf(fault.getMessage());
    return message.contains(QUESTION + "a table of 3 columns")
        && message.contains("--format triplets");
  }

  private boolean isHeaderAlone(Sample sample) {
    Row only = sample.rows().get(0);
    if (options.header().isPresent()) {
      return options.header().get();
    }
    boolean words = only.count(Kind.NUMBER) == 0 && only.width() > 1;
    if (options.purpose() == Purpose.POINTS) {
      return (words && sample.delimiter() != Rows.BLANKS)
          || (only.cell(0).isEmpty() && only.filled() == only.width() - 1);
    }
    long known =
        Arrays.stream(only.cells())
            .filter(
                cell -> Headings.isEnd(cell) || Headings.VALUE.has(cell) || Headings.isLabel(cell))
            .count();
    return words
        && known > 0
        && sample.delimiter() != Rows.BLANKS
        && options.purpose() == Purpose.COSTS;
  }

  /** A frame with no rows is written as its header, or as one empty cell if it has no columns. */
  private Layout withoutData(Sample sample) {
    boolean emptyFrame = sample.topLine() > 0 && options.purpose() == Purpose.POINTS;
    if (sample.rows().isEmpty() && !emptyFrame) {
      throw input.fault("the file has no data, only blank lines or comments");
    }
    Frame frame =
        Frame.of(
            sample, sample.rows().isEmpty() ? null : sample.rows().get(0), sample.rows().size());
    boolean list =
        Lists.isDeclared(options, input)
            || IntStream.range(0, frame.width())
                .anyMatch(c -> Headings.VALUE.has(frame.heading(c)));
    if (list && frame.width() > 1 && options.purpose() != Purpose.POINTS) {
      return new ListLayout(frame, 0, 1, frame.width() - 1, options.purpose() == Purpose.NETWORK);
    }
    return Tables.of(frame, options, input).get(0);
  }

  private List<Layout> all(Frame frame) {
    boolean open = frame.header() == null && options.header().isEmpty() && frame.data().size() > 1;
    boolean listsAllowed =
        Lists.given(options).isPresent()
            ? Lists.given(options).get() != Format.TABLE
            : options.purpose() != Purpose.POINTS
                && options.purpose() != Purpose.VECTOR
                && frame.usedColumns().length > 1;
    List<Layout> tables = new ArrayList<>();
    if (!listsAllowed || !Lists.isDeclared(options, input)) {
      for (Frame each : frames(frame, open ? TopRow.ofTable(frame, options.purpose()) : Odds.NO)) {
        tables.addAll(Tables.of(each, options, input));
      }
    }
    if (!listsAllowed || (!tables.isEmpty() && isPlainSquare(frame))) {
      return tables;
    }
    Odds header =
        open && frame.width() > 1 ? TopRow.ofList(firstList(frame.withTopAsHeader())) : Odds.NO;
    List<Lists> lists =
        frames(frame, header).stream().map(each -> new Lists(each, options, input)).toList();
    Odds odds = lists.stream().map(Lists::odds).max(Comparator.naturalOrder()).orElseThrow();
    if (options.purpose() == Purpose.NETWORK) {
      boolean edges = lists.get(0).isPossible() || frame.usedColumns().length == 2;
      tables.removeIf(table -> edges && !isSquare((TableLayout) table));
      odds =
          tables.isEmpty() || !lists.get(0).isPossible()
              ? odds
              : edgesOrSquare((TableLayout) tables.get(0), odds);
    } else if (odds == Odds.NO
        && !options.columns().isEmpty()
        && lists.get(0).isPossible()
        && Lists.given(options).isEmpty()
        && Arrays.stream(((TableLayout) tables.get(0)).values())
            .anyMatch(tables.get(0).frame()::isText)) {
      odds = Odds.YES;
    }
    List<Layout> readings = new ArrayList<>(odds == Odds.YES ? List.of() : tables);
    if (odds != Odds.NO || tables.isEmpty()) {
      lists.forEach(each -> readings.addAll(each.layouts()));
    }
    return readings;
  }

  /**
   * Returns whether numbers fill a square that no list would: one that is wide, symmetric or
   * follows a formula, under no heading that speaks of a list.
   */
  private boolean isPlainSquare(Frame frame) {
    int size = frame.width();
    List<Row> rows = frame.data();
    if (size < 3
        || size != rows.size()
        || !frame.sample().isComplete()
        || !options.columns().isEmpty()
        || IntStream.range(0, size)
            .anyMatch(c -> frame.kinds()[c] != Kind.NUMBER || speaksOfList(frame, c))) {
      return false;
    }
    boolean symmetric =
        IntStream.range(0, size)
            .allMatch(
                i ->
                    IntStream.range(0, i)
                        .allMatch(j -> rows.get(i).cell(j).equals(rows.get(j).cell(i))));
    return size > 5
        || symmetric
        || IntStream.range(0, size).allMatch(c -> frame.column(c).isRegular());
  }

  private static boolean speaksOfList(Frame frame, int column) {
    String heading = frame.heading(column);
    return frame.header() != null
        && (Headings.isEnd(heading) || Headings.isLabel(heading) || Headings.VALUE.has(heading));
  }

  private ListLayout firstList(Frame frame) {
    Lists lists = new Lists(frame, options, input);
    return lists.isPossible() ? lists.layouts().get(0) : new ListLayout(frame, 0, 1, -1, false);
  }

  private static List<Frame> frames(Frame plain, Odds header) {
    return switch (header) {
      case NO -> List.of(plain);
      case MAYBE -> List.of(plain, plain.withTopAsHeader());
      case YES -> List.of(plain.withTopAsHeader());
    };
  }

  /** A network's table is square. Of a long one, the sample has only the first rows. */
  private static boolean isSquare(TableLayout table) {
    int columns = table.values().length;
    int rows = table.frame().data().size();
    return Arrays.stream(table.values()).noneMatch(table.frame()::isText)
        && (table.frame().sample().isComplete() ? columns == rows || columns > 8 : columns >= rows);
  }

  /** Returns the odds that a few edges only happen to make a square. */
  private static Odds edgesOrSquare(TableLayout table, Odds listed) {
    int[] values = table.values();
    Frame frame = table.frame();
    if (values.length == 2 && table.nameColumn() < 0) {
      return Odds.YES;
    }
    boolean binary =
        Arrays.stream(values)
            .limit(4)
            .mapToObj(frame::column)
            .allMatch(cells -> cells.greatest() <= 1);
    boolean symmetric =
        values.length == frame.data().size()
            && IntStream.range(0, values.length)
                .allMatch(
                    k ->
                        frame
                            .data()
                            .get(0)
                            .cell(values[k])
                            .equals(frame.data().get(k).cell(values[0])));
    if (binary || symmetric || values.length > 4) {
      return Odds.NO;
    }
    return listed == Odds.YES || table.nameColumn() >= 0 ? listed : Odds.MAYBE;
  }

  /** Names each reading with the options in which it differs from the others. */
  private static String question(List<Layout> readings) {
    boolean formats = readings.stream().map(Layouts::format).distinct().count() > 1;
    boolean headers =
        readings.stream().map(each -> each.frame().header() == null).distinct().count() > 1;
    List<String> named = new ArrayList<>();
    for (Layout reading : readings.subList(0, Math.min(readings.size(), MOST_NAMED))) {
      boolean headed = reading.frame().header() != null;
      List<String> flags = new ArrayList<>();
      if (formats || (reading instanceof ListLayout && !headers)) {
        flags.add("--format " + format(reading));
      }
      if (headers) {
        flags.add(headed ? "--header" : "--no-header");
      }
      if (readings.stream()
              .filter(
                  other ->
                      format(other).equals(format(reading))
                          && (other.frame().header() != null) == headed)
              .count()
          > 1) {
        flags.add(reading.columnOptions());
      }
      named.add(
          reading.describe()
              + (!headers ? "" : headed ? " under a header" : " from this line on")
              + " ("
              + String.join(" ", flags)
              + ")");
    }
    return QUESTION
        + String.join(", or ", named)
        + (readings.size() > MOST_NAMED ? ", or choose other --columns" : "");
  }

  private static String format(Layout reading) {
    return reading instanceof ListLayout list ? list.network() ? "edges" : "triplets" : "table";
  }
}
