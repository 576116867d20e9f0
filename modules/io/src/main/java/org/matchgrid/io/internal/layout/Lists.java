package org.matchgrid.io.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.input.Input;

/** Finds the ways in which a frame is a list of entries, and the odds that it is one at all. */
final class Lists {
  private static final Set<String> EDGE_EXTENSIONS =
      Set.of("el", "edges", "edgelist", "edge", "ncol");
  private static final Set<String> TRIPLET_EXTENSIONS = Set.of("coo", "ijv", "triplets");

  /** The ends of a list are sought among so many columns. */
  private static final int MOST_COLUMNS = 8;

  /** Ends with this much less evidence than the best are not in question. */
  private static final double MARGIN = 3;

  private final Frame frame;
  private final ReadOptions options;
  private final Input input;
  private final Map<Integer, Series> series = new HashMap<>();

  /** The columns that hold anything but an index. */
  private final int[] columns;

  private final List<Ends> candidates;

  Lists(Frame frame, ReadOptions options, Input input) {
    this.frame = frame;
    this.options = options;
    this.input = input;
    boolean chosen = !options.columns().isEmpty();
    columns = chosen ? Selection.resolve(options.columns(), frame, input) : withoutIndex();
    if (columns.length < 2 || (chosen && columns.length > 3)) {
      candidates = List.of();
    } else {
      candidates = chosen ? List.of(ends(columns[0], columns[1])) : candidates();
    }
  }

  /** Returns the arrangement that an option gives. That a text is a workbook's sheet says none. */
  static Optional<Format> given(ReadOptions options) {
    return options.format().filter(format -> format != Format.XLSX);
  }

  /** Returns whether an option or the file's name says that it is a list. */
  static boolean isDeclared(ReadOptions options, Input input) {
    return given(options).isPresent()
        ? given(options).get() != Format.TABLE
        : EDGE_EXTENSIONS.contains(input.extension())
            || TRIPLET_EXTENSIONS.contains(input.extension());
  }

  private Series column(int column) {
    return series.computeIfAbsent(column, frame::column);
  }

  private int[] withoutIndex() {
    int[] used = frame.usedColumns();
    while (used.length > 2 && isIndex(used)) {
      used = Arrays.copyOfRange(used, 1, used.length);
    }
    return used;
  }

  /** Returns whether the first of some columns only labels the records, as pandas and R do. */
  private boolean isIndex(int[] used) {
    Series cells = column(used[0]);
    boolean namedEnds = !frame.isText(used[0]) && frame.isText(used[1]) && frame.isText(used[2]);
    if (frame.header() != null && Headings.INDEX.has(frame.heading(used[0]))) {
      boolean levels = frame.heading(used[1]).isEmpty() && used.length == 3;
      return !levels && (used.length > 3 || (cells.isWhole() && !cells.repeats()));
    }
    return cells.counts()
        && (used.length > 3 || namedEnds)
        && !Headings.isEnd(frame.heading(used[0]));
  }

  private boolean canBeEnd(int column) {
    return frame.isText(column) || column(column).isWhole() || column(column).isPadded();
  }

  private Ends ends(int first, int second) {
    List<Series> values =
        Arrays.stream(numbersBeside(first, second))
            .limit(MOST_COLUMNS)
            .mapToObj(this::column)
            .toList();
    return new Ends(frame, first, second, this::column, values);
  }

  private int[] numbersBeside(int first, int second) {
    return Arrays.stream(columns)
        .filter(c -> c != first && c != second && frame.kinds()[c] == Kind.NUMBER)
        .toArray();
  }

  /** Returns the pairs of columns that are best fit to be the ends, one for each problem. */
  private List<Ends> candidates() {
    int[] able =
        Arrays.stream(columns)
            .limit(MOST_COLUMNS)
            .filter(c -> !Headings.VALUE.has(frame.heading(c)))
            .filter(this::canBeEnd)
            .toArray();
    int[] called = Arrays.stream(columns).filter(c -> Headings.isEnd(frame.heading(c))).toArray();
    if (called.length == 2
        && (columns.length <= 3 || (canBeEnd(called[0]) && canBeEnd(called[1])))) {
      return List.of(ends(called[0], called[1]));
    }
    // Without headings, custom puts numbered ends first.
    boolean custom = frame.header() == null || options.purpose() == Purpose.NETWORK;
    List<Ends> all = new ArrayList<>();
    for (int i = 0; i < able.length; i++) {
      for (int j = i + 1; j < able.length; j++) {
        if (j == 1 || !custom || (frame.isText(able[i]) && frame.isText(able[j]))) {
          all.add(ends(able[i], able[j]));
        }
      }
    }
    double best = all.stream().mapToDouble(this::fitness).max().orElse(0);
    List<Ends> kept = new ArrayList<>();
    all.stream()
        .filter(ends -> fitness(ends) >= best - MARGIN)
        .sorted(Comparator.comparingInt(ends -> -ends.texts()))
        .forEachOrdered(
            ends -> {
              if (kept.stream().noneMatch(ends::isSameAs)) {
                kept.add(ends);
              }
            });
    return kept;
  }

  private double fitness(Ends ends) {
    boolean shared = options.purpose() != Purpose.COSTS && ends.texts() == 2 && ends.shareNames();
    boolean valued =
        numbersBeside(ends.first, ends.second).length > 0 || options.purpose() != Purpose.COSTS;
    return Math.min(ends.evidence(), 2 * Odds.SURE)
        + words(ends)
        + Odds.ALLOWED * ends.texts()
        + (isLeading(ends) ? Odds.ALLOWED : 0)
        + (ends.isKey() || (ends.texts() == 2 && columns.length <= 3) ? 0 : -2 * Odds.SURE)
        + (shared ? 2 * Odds.SURE : 0)
        + (valued ? 0 : -2 * Odds.SURE);
  }

  private boolean isLeading(Ends ends) {
    return ends.first == columns[0] && ends.second == columns[1];
  }

  /** Returns the evidence in the headings. */
  private double words(Ends ends) {
    double bits = 0;
    for (int end : List.of(ends.first, ends.second)) {
      bits +=
          Headings.isEnd(frame.heading(end))
              ? Odds.ALLOWED
              : Headings.ID.has(frame.heading(end)) ? 4 : 0;
    }
    // One such heading is as likely to stand above a table's row names.
    bits = bits > Odds.ALLOWED ? bits : 0;
    long values = Arrays.stream(columns).filter(c -> Headings.VALUE.has(frame.heading(c))).count();
    return bits + (values != 1 ? 0 : columns.length == 3 ? Odds.SURE : Odds.ALLOWED);
  }

  /** Returns the odds that the frame is a list rather than a table. */
  Odds odds() {
    return candidates.stream().map(this::odds).max(Comparator.naturalOrder()).orElse(Odds.NO);
  }

  /** Returns whether two columns could be the ends at all. */
  boolean isPossible() {
    return !candidates.isEmpty();
  }

  private Odds odds(Ends ends) {
    int[] numbers = numbersBeside(ends.first, ends.second);
    double words = words(ends);
    if (words >= Odds.SURE || (ends.texts() == 2 && numbers.length <= 1)) {
      return Odds.YES;
    }
    if (ends.hasRowNames()) {
      return ends.texts() == 2 ? Odds.of(words) : Odds.NO;
    }
    if (ends.texts() == 2) {
      boolean table = !ends.isKey() || frame.headings(numbers).isFamily();
      return words >= Odds.ALLOWED ? Odds.YES : table ? Odds.NO : Odds.MAYBE;
    }
    boolean costs = options.purpose() == Purpose.COSTS;
    if (!canBeEnd(ends.first)
        || !canBeEnd(ends.second)
        || (costs && numbers.length == 0)
        || areRanks()) {
      return Odds.NO;
    }
    boolean indexed = columns.length < frame.usedColumns().length && options.columns().isEmpty();
    boolean square =
        frame.data().size() == columns.length - ends.texts() && frame.sample().isComplete();
    if (columns.length == 2 && !indexed) {
      return Odds.of(ends.texts() == 1 || !square);
    }
    if (square && !indexed && ends.texts() == 0) {
      // So few entries could show no pattern, and a square is what tables mostly are.
      return Odds.of(words + (frame.header() == null ? 0 : ends.evidence() - Odds.ALLOWED));
    }
    int side = frame.usedColumns()[0];
    if (side != ends.first && frame.isText(side) && !column(side).repeats() && words == 0) {
      // Records that each have a name are a table's rows, unless much speaks against it.
      return weigh(ends, -Odds.SURE, numbers.length, true).unsure();
    }
    return weigh(ends, words, numbers.length, costs);
  }

  private Odds weigh(Ends ends, double hints, int numbers, boolean costs) {
    double bits = ends.evidence() + hints - (isLeading(ends) ? 0 : 4) - Math.max(0, numbers - 1);
    int[] numeric = Arrays.stream(columns).filter(c -> !frame.isText(c)).toArray();
    // Programs call the columns of any frame V1, V2 or 0, 1, so that those say nothing.
    boolean family =
        frame.headings(numeric).isFamily() && !frame.heading(numeric[0]).matches("[VX]?[01]");
    boolean narrow = !costs && numbers <= 1 && isLeading(ends) && !family;
    bits += family ? -Odds.ALLOWED : 0;
    bits += !narrow ? 0 : frame.sample().isComplete() ? Odds.ALLOWED : 2 * Odds.SURE;
    if (!ends.isKey() && !narrow) {
      // Costs for one pair may repeat in a list too, but a table of few values looks the same.
      return Odds.of(bits - Odds.ALLOWED).unsure();
    }
    Odds odds = Odds.of(bits);
    if (odds == Odds.NO
        && hints >= 0
        && !family
        && isLeading(ends)
        && ends.isSuspect()
        && numbers <= 3) {
      return Odds.MAYBE;
    }
    return ends.isConnected() || narrow ? odds : odds.unsure();
  }

  /** Returns whether every record has the same numbers in another order. */
  private boolean areRanks() {
    int[] numeric = Arrays.stream(columns).filter(c -> !frame.isText(c)).toArray();
    return frame.data().size() > 2
        && numeric.length > 2
        && frame.data().stream()
                .map(row -> Arrays.stream(numeric).mapToObj(row::cell).sorted().toList())
                .distinct()
                .count()
            == 1;
  }

  /** Returns one layout for each choice of ends and values that is in question. */
  List<ListLayout> layouts() {
    if (columns.length < 2 || (!options.columns().isEmpty() && columns.length > 3)) {
      throw input.fault(
          options.columns().isEmpty()
              ? "a list needs a row and a column on each line; is the --delimiter right?"
              : "a list needs two or three --columns: the row, the column and perhaps the value");
    }
    List<ListLayout> layouts = new ArrayList<>();
    for (Ends ends : candidates.isEmpty() ? List.of(ends(columns[0], columns[1])) : candidates) {
      boolean reversed =
          options.columns().isEmpty()
              && Headings.SECOND.has(frame.heading(ends.first))
              && !Headings.SECOND.has(frame.heading(ends.second));
      for (int value : values(ends)) {
        layouts.add(
            new ListLayout(
                frame,
                reversed ? ends.second : ends.first,
                reversed ? ends.first : ends.second,
                value,
                isNetwork(ends)));
      }
    }
    if (mayBeIndexed()) {
      layouts.add(new ListLayout(frame, columns[1], columns[2], -1, true));
    }
    return layouts;
  }

  /** Three columns of which the first counts are a path with weights, or edges after an index. */
  private boolean mayBeIndexed() {
    return options.purpose() == Purpose.NETWORK
        && options.columns().isEmpty()
        && columns.length == 3
        && frame.data().size() > 4
        && column(columns[0]).counts()
        && canBeEnd(columns[2])
        && !Headings.isEnd(frame.heading(columns[0]))
        && column(columns[2]).distinct() > 2;
  }

  /** Returns the columns that may hold the values, or -1 alone if there is none. */
  private int[] values(Ends ends) {
    if (!options.columns().isEmpty()) {
      return new int[] {columns.length == 3 ? columns[2] : -1};
    }
    int[] rest = Arrays.stream(columns).filter(c -> c != ends.first && c != ends.second).toArray();
    int[] called = Arrays.stream(rest).filter(c -> Headings.VALUE.has(frame.heading(c))).toArray();
    int[] numbers =
        Arrays.stream(numbersBeside(ends.first, ends.second))
            .filter(c -> frame.heading(c).isEmpty() || !Headings.isLabel(frame.heading(c)))
            .toArray();
    int[] own = Arrays.stream(numbers).filter(c -> !ends.determines(column(c))).toArray();
    // Words that may be mistyped numbers are read as the values, so that they are refused, not
    // lost.
    int[] mistyped =
        Arrays.stream(rest)
            .filter(
                c -> frame.isText(c) && (options.purpose() == Purpose.COSTS || !frame.isRemarks(c)))
            .filter(c -> !Headings.NODE.has(frame.heading(ends.first)))
            .limit(1)
            .toArray();
    int[] values =
        Stream.of(called, own, numbers, mistyped)
            .filter(some -> some.length > 0)
            .findFirst()
            .orElse(new int[] {-1});
    boolean custom =
        options.purpose() == Purpose.NETWORK
            || (frame.header() == null && isDeclared(options, input));
    return custom ? Arrays.copyOf(values, 1) : values;
  }

  private boolean isNetwork(Ends ends) {
    if (options.purpose() == Purpose.NETWORK || given(options).isPresent()) {
      return options.purpose() == Purpose.NETWORK || given(options).get() == Format.EDGES;
    }
    if (isDeclared(options, input)) {
      return EDGE_EXTENSIONS.contains(input.extension());
    }
    String heading = frame.heading(ends.first);
    if (options.purpose() == Purpose.COSTS || Headings.SIDE.has(heading)) {
      return false;
    }
    return ends.texts() == 0
        ? columns.length == 2 || Headings.NODE.has(heading)
        : ends.shareNames();
  }
}
