package org.matchgrid.io.internal.delimited;

import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.input.Input;

/** Decides whether delimited text is a table, a list of entries, or a list of a network's edges. */
final class Arrangement {
  private static final Set<String> EDGE_EXTENSIONS =
      Set.of("el", "edges", "edgelist", "edge", "ncol");
  private static final Set<String> TRIPLET_EXTENSIONS = Set.of("coo", "ijv", "triplets");

  /** With fewer records, order and fractions in a column may be chance. */
  private static final int TELLING = 8;

  private final Layout layout;
  private final Purpose purpose;
  private final Input input;
  private final int[] used;
  private final int count;

  private Arrangement(Layout layout, Purpose purpose, Input input) {
    this.layout = layout;
    this.purpose = purpose;
    this.input = input;
    used = layout.usedColumns();
    count = layout.data().size();
  }

  static Format guess(Layout layout, Purpose purpose, Input input) {
    Arrangement arrangement = new Arrangement(layout, purpose, input);
    if (!arrangement.isList()) {
      return Format.TABLE;
    }
    return arrangement.isNetwork() ? Format.EDGES : Format.TRIPLETS;
  }

  private boolean isList() {
    if (purpose == Purpose.POINTS || purpose == Purpose.VECTOR || used.length < 2) {
      return false;
    }
    int texts = layout.columns(Kind.TEXT).length;
    int numbers = used.length - texts;
    if (EDGE_EXTENSIONS.contains(input.extension())
        || TRIPLET_EXTENSIONS.contains(input.extension())
        || headerNamesList()
        || (texts >= 2 && numbers <= 1)) {
      return true;
    }
    if (purpose == Purpose.NETWORK) {
      return !isAdjacencyTable(texts, numbers);
    }
    if (used.length > 3
        || !isEnd(used[0])
        || !isEnd(used[1])
        || (used.length == 2 && purpose == Purpose.COSTS)) {
      return false;
    }
    if (texts == 1) {
      int names = layout.columns(Kind.TEXT)[0];
      return distinct(row -> row.cell(names)) < count;
    }
    if (layout.header() != null && layout.heading(used[0]).isEmpty()) {
      return false;
    }
    return used.length == 2 ? count != 2 : count > 3 && areTriplets();
  }

  private boolean headerNamesList() {
    long ends = Arrays.stream(used).filter(column -> Words.isEnd(layout.heading(column))).count();
    long values =
        Arrays.stream(used).filter(column -> Words.VALUE.has(layout.heading(column))).count();
    if (used.length > 3) {
      return ends == 2 && (values == 1 || Words.NODE.has(layout.heading(used[0])));
    }
    return ends >= 2 || (used.length == 3 && values == 1 && isEnd(used[0]) && isEnd(used[1]));
  }

  private boolean isAdjacencyTable(int texts, int numbers) {
    if (texts > 1 || numbers < 3) {
      return texts == 1 && numbers == 2 && count == 2 && layout.header() != null;
    }
    if (!layout.sample().complete()) {
      return numbers >= count;
    }
    boolean binary =
        layout.data().stream()
            .allMatch(
                row -> Arrays.stream(row.cells()).allMatch(cell -> cell.matches("[01](\\.0*)?")));
    return numbers > 4 || (numbers == count && (numbers > 3 || texts == 1 || binary));
  }

  /** Three columns of which two hold whole numbers may be triplets or a narrow table. */
  private boolean areTriplets() {
    int pairs = distinct(row -> row.cell(used[0]) + " " + row.cell(used[1]));
    boolean compact = pairs == count && isCompact(used[0]) && isCompact(used[1]);
    boolean sorted = isSorted(used[0]) || isSorted(used[1]);
    boolean fractions =
        layout.data().stream()
            .anyMatch(row -> !row.cell(used[2]).matches("[-+]?\\d*(\\.0*)?|(?i)inf"));
    if (compact ? sorted || fractions || count >= 6 : (sorted || fractions) && count >= TELLING) {
      return true;
    }
    if (!compact && (count < TELLING || pairs < 0.9 * count)) {
      return false;
    }
    if (!compact && purpose != Purpose.COSTS) {
      return true;
    }
    throw input.fault(
        "three columns of whole numbers may be a table or a list of row, column and value;"
            + " say which with --format table or --format triplets");
  }

  private boolean isNetwork() {
    if (purpose == Purpose.NETWORK || EDGE_EXTENSIONS.contains(input.extension())) {
      return true;
    }
    if (purpose == Purpose.COSTS
        || Words.SIDE.has(layout.heading(used[0]))
        || TRIPLET_EXTENSIONS.contains(input.extension())) {
      return false;
    }
    if (layout.kinds()[used[0]] == Kind.NUMBER && layout.kinds()[used[1]] == Kind.NUMBER) {
      return used.length == 2 || Words.NODE.has(layout.heading(used[0]));
    }
    int apart = distinct(row -> row.cell(used[0])) + distinct(row -> row.cell(used[1]));
    return layout.data().stream()
            .flatMap(row -> Stream.of(row.cell(used[0]), row.cell(used[1])))
            .distinct()
            .count()
        < apart;
  }

  /** Returns whether a column holds names or indices, in every record. */
  private boolean isEnd(int column) {
    return layout.kinds()[column] == Kind.TEXT
        || layout.data().stream().allMatch(row -> Kind.whole(row.cell(column)) >= 0);
  }

  /** Returns whether a column's numbers start at 0 or 1 and leave few gaps, as indices do. */
  private boolean isCompact(int column) {
    long[] sorted = Arrays.stream(wholes(column)).sorted().distinct().toArray();
    return sorted[0] <= 1 && 4L * sorted.length >= 3 * (sorted[sorted.length - 1] - sorted[0] + 1);
  }

  private boolean isSorted(int column) {
    long[] numbers = wholes(column);
    return IntStream.range(1, count).allMatch(k -> numbers[k - 1] <= numbers[k]);
  }

  private long[] wholes(int column) {
    return layout.data().stream().mapToLong(row -> Kind.whole(row.cell(column))).toArray();
  }

  private int distinct(Function<Row, String> key) {
    return (int) layout.data().stream().map(key).distinct().count();
  }
}
