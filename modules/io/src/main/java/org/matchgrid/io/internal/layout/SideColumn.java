package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.cells.Kind;

/** Weighs whether a column of numbers at the side of a table labels its rows. */
final class SideColumn {
  private SideColumn() {}

  /**
   * Returns the odds that a column holds labels.
   *
   * @param others the columns of numbers beside it
   * @param leading whether only labels stand to its left
   * @param named whether another column is known to hold labels
   */
  static Odds odds(
      Frame frame, int column, int[] others, boolean leading, boolean named, Purpose purpose) {
    if (others.length == 0) {
      return Odds.NO;
    }
    String heading = frame.heading(column);
    Series cells = frame.column(column);
    boolean features = purpose == Purpose.POINTS || purpose == Purpose.VECTOR;
    if (frame.header() != null
        && (heading.isEmpty() ? leading : isCalledLabel(heading, named && !features))) {
      return Odds.of(
          !heading.isEmpty() || frame.data().isEmpty() || frame.kinds()[column] != Kind.EMPTY);
    }
    if (leading && !named && frame.header() != null && isCorner(frame, heading, cells, others)) {
      return Odds.YES;
    }
    // Whole numbers in front of x and y may count frames or tracks, even if they repeat.
    boolean beforeAxes =
        purpose == Purpose.POINTS
            && leading
            && cells.isWhole()
            && !Headings.AXIS.has(heading)
            && Arrays.stream(others)
                    .filter(other -> Headings.AXIS.has(frame.heading(other)))
                    .count()
                > 1;
    Margin margin = margin(frame, column, others);
    if (beforeAxes && (cells.size() < 2 || cells.repeats())) {
      return cells.size() < 2 ? Odds.YES : Odds.MAYBE;
    }
    if (cells.size() < 2
        || !margin.canLabel()
        || !(cells.isWhole() || cells.isPadded())
        || Headings.AXIS.has(heading)) {
      return Odds.NO;
    }
    boolean quoted = frame.data().stream().limit(Margin.MOST).allMatch(row -> row.isQuoted(column));
    boolean marked = margin.isPadded() || (quoted && Margin.areBare(frame.data(), others));
    // The features of points differ in size and form anyway.
    double bits = margin.order() + (features ? 0 : margin.contrast()) + (marked ? Odds.SURE : 0);
    bits += (!named ? 0 : margin.isFar() ? -2 : -Odds.ALLOWED) + (leading ? 0 : -4);
    if (frame.header() == null) {
      return marked ? Odds.YES : unheaded(cells, others.length, bits);
    }
    int[] all = IntStream.concat(IntStream.of(column), IntStream.of(others)).toArray();
    if (frame.headings(all).isFamily()) {
      return bits >= Odds.SURE && (marked || cells.step() == 1) ? Odds.MAYBE : Odds.NO;
    }
    boolean axes = Arrays.stream(others).allMatch(other -> Headings.AXIS.has(frame.heading(other)));
    boolean outsider =
        frame.headings(others).isFamily() || (axes && others.length > 1) || beforeAxes;
    Odds odds =
        Odds.of(bits + (outsider ? Odds.ALLOWED : 0) + (Headings.NAME.has(heading) ? 8 : 0));
    // Rows that have names need no numbers, and numbers like the values may be some.
    return marked || outsider || (!named && !margin.spansValues()) ? odds : odds.unsure();
  }

  /** Beside other labels, a column of costs may well be called "Label". */
  private static boolean isCalledLabel(String heading, boolean onlyIdentifiers) {
    return Headings.INDEX.has(heading)
        || Headings.ID.has(heading)
        || (!onlyIdentifiers && Headings.NAME.has(heading));
  }

  /**
   * A word beside numbered columns heads labels, as in a pivot table, and so does a last "Total".
   */
  private static boolean isCorner(Frame frame, String heading, Series cells, int[] others) {
    return (Kind.of(heading) == Kind.TEXT
            && !cells.isFractional()
            && Arrays.stream(others).filter(c -> Kind.of(frame.heading(c)) == Kind.NUMBER).count()
                >= Math.max(2, others.length - 1))
        || (cells.size() > 2 && Headings.TOTAL.has(cells.cells().get(cells.size() - 1)));
  }

  /** Nothing marks such labels, so that they are never more than possible. */
  private static Odds unheaded(Series cells, int others, double bits) {

    double shape = cells.size() == others ? 2 : cells.size() == others + 1 ? -4 : 0;
    return Odds.of(bits + shape + (cells.counts() && others > 1 ? 0 : -Odds.ALLOWED)).unsure();
  }

  static Margin margin(Frame frame, int column, int[] others) {
    return new Margin(
        frame.column(column),
        Arrays.stream(others).limit(Margin.MOST).mapToObj(frame::column).toList());
  }
}
