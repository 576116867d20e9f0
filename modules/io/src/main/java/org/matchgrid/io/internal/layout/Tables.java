package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.input.Place;

/** Finds the ways in which a frame is a table: which of its columns hold labels or remarks. */
final class Tables {
  private final Frame frame;
  private final ReadOptions options;
  private final int[] used;
  private final BitSet labels = new BitSet();

  private Tables(Frame frame, ReadOptions options) {
    this.frame = frame;
    this.options = options;
    used = frame.usedColumns();
  }

  static List<TableLayout> of(Frame frame, ReadOptions options, Place file) {
    Tables tables = new Tables(frame, options);
    return options.columns().isEmpty() ? tables.found() : List.of(tables.chosen(file));
  }

  private TableLayout chosen(Place file) {
    Arrays.stream(used).forEach(labels::set);
    Arrays.stream(Selection.resolve(options.columns(), frame, file)).forEach(labels::clear);
    boolean named =
        options
            .rowNames()
            .orElse(
                labels.stream().anyMatch(this::isDistinct)
                    || labels.stream().anyMatch(frame::isText));
    return layout(labels, named);
  }

  private List<TableLayout> found() {
    boolean mayName = options.rowNames().orElse(true);
    if (used.length > 0 && options.rowNames().orElse(used.length > 1 && frame.isText(used[0]))) {
      labels.set(used[0]);
    }
    for (int k = 1; k < used.length; k++) {
      int column = used[k];
      boolean leading =
          k == 1
              && labels.get(used[0])
              && !frame.column(column).cells().stream().allMatch(Kind::isCross);
      boolean headed = !frame.heading(column).isEmpty();
      if ((frame.isRemarks(column) && (headed || leading || labels.isEmpty()))
          || (frame.isText(column)
              && headed
              && leading
              && Headings.isLabel(frame.heading(column)))) {
        labels.set(column);
      }
    }
    BitSet doubtful = mayName ? judgeNumbers() : new BitSet();
    if (doubtful.isEmpty()) {
      return List.of(layout(labels, mayName));
    }
    BitSet more = (BitSet) labels.clone();
    more.or(doubtful);
    return List.of(layout(labels, true), layout(more, true));
  }

  /** Marks the columns of numbers that are labels, and returns those that may be. */
  private BitSet judgeNumbers() {
    BitSet doubtful = new BitSet();
    boolean leading = true;
    for (int column : used) {
      String heading = frame.heading(column);
      boolean last = column == used[used.length - 1] && !heading.isEmpty() && labels.isEmpty();
      if (!labels.get(column)
          && !frame.isText(column)
          && (leading || last || (!heading.isEmpty() && Headings.isLabel(heading)))) {
        int[] others = Arrays.stream(used).filter(c -> c != column && !labels.get(c)).toArray();
        Odds odds =
            SideColumn.odds(frame, column, others, leading, !labels.isEmpty(), options.purpose());
        odds = doubtful.isEmpty() || !leading ? odds : odds.unsure();
        labels.set(column, odds == Odds.YES);
        doubtful.set(column, odds == Odds.MAYBE);
      }
      leading &=
          labels.get(column) || (doubtful.get(column) && options.purpose() == Purpose.POINTS);
    }
    return doubtful;
  }

  /** The rows are named by words rather than numbers, and by a column that tells them apart. */
  private TableLayout layout(BitSet notValues, boolean named) {
    int first = notValues.nextSetBit(0);
    int name =
        options.rowNames().isPresent()
            ? first
            : IntStream.concat(
                    notValues.stream()
                        .filter(
                            c ->
                                frame.isText(c)
                                    && isDistinct(c)
                                    && (c == first || isLeading(c, notValues))),
                    notValues.stream().filter(c -> frame.isText(c) && isLeading(c, notValues)))
                .findFirst()
                .orElse(first);
    BitSet leftOut = (BitSet) notValues.clone();
    if (named && name >= 0) {
      leftOut.clear(name);
    }
    return new TableLayout(frame, named ? name : -1, leftOut);
  }

  private boolean isLeading(int column, BitSet notValues) {
    return Arrays.stream(used).filter(c -> c < column).allMatch(notValues::get);
  }

  private boolean isDistinct(int column) {
    Series cells = frame.column(column);
    return cells.isFilled() && !cells.repeats();
  }
}
