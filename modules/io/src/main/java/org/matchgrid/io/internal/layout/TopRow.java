package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;

/** Weighs whether a first record that could be data is a header. */
final class TopRow {
  private TopRow() {}

  /** Returns the odds that the numbers in a frame's first record label a table's columns. */
  static Odds ofTable(Frame plain, Purpose purpose) {
    if (plain.data().size() < 2 || plain.usedColumns().length < 2) {
      return Odds.NO;
    }
    Row top = plain.data().get(0);
    Frame below = plain.withTopAsHeader();
    int[] used = below.usedColumns();
    int corner = used[0];
    boolean bare = !below.isText(corner) && Kind.of(top.cell(corner)) == Kind.NUMBER;
    int[] columns = Arrays.stream(used).skip(bare ? 0 : 1).filter(c -> !below.isText(c)).toArray();
    if (columns.length == 0) {
      return Odds.NO;
    }
    String last = top.cell(columns[columns.length - 1]);
    if (Headings.TOTAL.has(last) || Headings.CAPACITY.has(last)) {
      return Odds.YES;
    }
    Series headings = below.headings(columns);
    Margin margin =
        new Margin(
            headings,
            below.data().stream().limit(Margin.MOST).map(row -> cells(row, columns)).toList());
    boolean noCorner = top.cell(corner).isEmpty();
    if (noCorner && (below.isText(corner) || needsEveryValue(purpose))) {
      return Odds.of(headings.isFilled());
    }
    if (!margin.canLabel()) {
      return Odds.NO;
    }
    boolean quoted = Arrays.stream(columns).limit(Margin.MOST).allMatch(top::isQuoted);
    if (margin.isPadded() || (quoted && Margin.areBare(below.data(), columns))) {
      return Odds.YES;
    }
    if (noCorner
        && headings.cells().stream()
            .anyMatch(cell -> Kind.of(cell) == Kind.TEXT && !Kind.isCross(cell))) {
      return Odds.YES;
    }
    double bits = margin.order() + margin.contrast();
    if (bare) {
      return headings.isWhole() ? besideNumber(plain, bits, headings, purpose) : Odds.NO;
    }
    if (noCorner) {
      return besideNothing(below, margin, headings, columns, bits);
    }
    if (needsEveryValue(purpose)
        && below.isText(corner)
        && !Headings.isLabel(top.cell(corner))
        && !(headings.counts() && headings.size() > 3)) {
      // A point may well lie at 1, 2, 3.
      bits -= Odds.ALLOWED;
    }
    Odds odds = Odds.of(bits + besideWord(below, top.cell(corner), corner, headings));
    return margin.spansValues() && !Headings.isLabel(top.cell(corner)) ? odds.unsure() : odds;
  }

  private static boolean needsEveryValue(Purpose purpose) {
    return purpose == Purpose.POINTS || purpose == Purpose.VECTOR;
  }

  private static Series cells(Row row, int[] columns) {
    return new Series(Arrays.stream(columns).mapToObj(row::cell).toList());
  }

  /** Nothing marks such a header, so that it is never more than possible. */
  private static Odds besideNumber(Frame plain, double bits, Series top, Purpose purpose) {
    int extraRows = plain.sample().isComplete() ? plain.data().size() - top.size() : -1;
    if (needsEveryValue(purpose)) {
      return top.counts() && top.least() == 0 ? Odds.of(bits).unsure() : Odds.NO;
    }
    if (extraRows == 0 && top.cells().equals(plain.column(plain.usedColumns()[0]).cells())) {
      return Odds.NO;
    }
    boolean pandas = top.counts() && top.least() == 0;
    double shape = extraRows == 1 ? 2 : extraRows == 0 && !pandas ? -4 : 0;
    return Odds.of(bits + shape + (pandas ? 0 : -3)).unsure();
  }

  /** An empty corner is a forbidden pair, or lies between the labels of both margins. */
  private static Odds besideNothing(
      Frame below, Margin top, Series headings, int[] columns, double bits) {
    int first = below.usedColumns()[0];
    Series left = below.column(first);
    if (!left.isFilled()
        || (left.isFractional() && headings.isFractional() && bits < Odds.ALLOWED)) {
      return Odds.NO;
    }
    if (headings.counts() && (left.counts() || headings.least() == 0)) {
      return Odds.YES;
    }
    Margin side = SideColumn.margin(below, first, columns);
    double both = bits + (side.canLabel() ? side.order() : 0) + side.contrast();
    return Odds.of(both + (top.hasEmptyValues() ? 0 : Odds.ALLOWED));
  }

  /** A word above numbers is a heading or a slip; above names, a heading or one of them. */
  private static double besideWord(Frame below, String word, int corner, Series headings) {
    double bits = Headings.isLabel(word) || Headings.isEnd(word) ? 8 : 0;
    if (!below.isText(corner)) {
      return bits + (Kind.isCross(word) ? 0 : Odds.ALLOWED);
    }
    Series names = below.column(corner);
    if (names.cells().contains(word)) {
      return -Odds.SURE;
    }
    List<String> all = Stream.concat(Stream.of(word), names.cells().stream()).toList();
    double shape = headings.size() == names.size() ? 2 : headings.size() == all.size() ? -2 : 0;
    return bits + shape + (new Series(all).isFamily() ? -4 : names.isUnlike(word) ? 6 : 2);
  }

  /** Returns the odds that a frame's first record names the columns of a list below it. */
  static Odds ofList(ListLayout below) {
    Frame frame = below.frame();
    Row top = Objects.requireNonNull(frame.header());
    int first = frame.usedColumns()[0];
    if (top.cell(below.row()).isEmpty()
        || (top.cell(first).isEmpty() && frame.column(first).isFilled())) {
      return Odds.YES;
    }
    Series rows = frame.column(below.row());
    Series columns = frame.column(below.column());
    Series headings = frame.headings(frame.usedColumns());
    boolean commas =
        frame.sample().delimiter() != Rows.BLANKS && frame.sample().delimiter() != '\t';
    if (headings.counts() && headings.least() == 0) {
      boolean named = frame.isText(below.row()) || frame.isText(below.column());
      boolean pandas = headings.size() > 2 && frame.sample().delimiter() != Rows.BLANKS;
      return named ? Odds.YES : pandas ? Odds.MAYBE : Odds.NO;
    }
    Map<String, Integer> uses = new HashMap<>();
    Stream.concat(rows.cells().stream(), columns.cells().stream())
        .forEach(name -> uses.merge(name, 1, Integer::sum));
    double bits = 0;
    int known = 0;
    for (int end : List.of(below.row(), below.column())) {
      String name = top.cell(end);
      if (uses.containsKey(name) || Kind.of(name) != Kind.TEXT) {
        return Odds.NO;
      }
      bits += !frame.isText(end) ? Odds.SURE : frame.column(end).isUnlike(name) ? 4 : 0;
      known += Headings.isEnd(name.replaceFirst("^[#%]", "")) ? 1 : 0;
    }
    // Between blanks a header is rare, and one such word may well be a node's name.
    bits += known == 1 && frame.sample().delimiter() == Rows.BLANKS ? 0 : known * Odds.ALLOWED;
    long alone =
        IntStream.range(0, rows.size())
            .filter(
                k ->
                    uses.getOrDefault(rows.cells().get(k), 0) == 1
                        && uses.getOrDefault(columns.cells().get(k), 0) == 1)
            .count();
    bits += Math.min(4, Odds.log2((rows.size() + 1) / (alone + 1.0)));
    if (below.value() < 0) {
      return Odds.of(bits + (commas ? 2 : 0));
    }
    // pandas heads a series that has no name with 0.
    return Odds.of(
        bits
            + (!top.cell(below.value()).equals("0") ? -4 : alone == 0 && rows.size() > 3 ? 10 : 4));
  }
}
