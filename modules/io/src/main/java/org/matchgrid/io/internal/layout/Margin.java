package org.matchgrid.io.internal.layout;

import java.util.List;
import org.matchgrid.io.internal.cells.Row;

/**
 * A row or a column of numbers at the edge of a table, which may hold labels, beside the lines that
 * surely hold values. A pattern counts only as far as those lines lack it.
 */
final class Margin {
  /** Enough lines, and cells of each, to show what values look like. */
  static final int MOST = 40;

  /** Larger numbers are more often offsets or stand-ins for "never" than labels. */
  private static final double LARGEST_LABEL = 1e9;

  private final Series cells;
  private final List<Series> lines;
  private final Series body;

  Margin(Series cells, List<Series> lines) {
    this.cells = cells;
    this.lines = lines;
    body = new Series(lines.stream().flatMap(line -> line.cells().stream().limit(MOST)).toList());
  }

  /** Returns whether the cells could tell rows or columns apart. */
  boolean canLabel() {
    return cells.isFilled() && !cells.repeats();
  }

  /** Returns the evidence in the order of the cells, which is great if they count. */
  double order() {
    double typical =
        lines.stream()
            .mapToDouble(this::order)
            .sorted()
            .skip(lines.size() / 2)
            .findFirst()
            .orElse(0);
    return followsFormula() ? 0 : Math.max(0, order(cells) - typical);
  }

  /** Returns whether the values are as orderly as any labels. */
  private boolean followsFormula() {
    return lines.stream().allMatch(Series::isRegular);
  }

  /** Returns whether the values are whole numbers within the range of the cells. */
  boolean spansValues() {
    return !body.isFractional()
        && body.least() >= cells.least()
        && body.greatest() <= cells.greatest();
  }

  /** Returns whether the cells are at least twice as large as all values, or half as large. */
  boolean isFar() {
    return cells.isApartFrom(body)
        && (cells.least() >= 2 * body.greatest() || 2 * cells.greatest() <= body.least());
  }

  private double order(Series line) {
    if (line.repeats() || !line.isFilled()) {
      return 0;
    }
    int size = line.size();
    double perCell = Odds.log2(body.choices());
    // Tables get sorted, so that rising numbers alone never settle a doubt.
    double bits = line.ascends() ? Math.min(Odds.ofOrder(size), 9) : 0;
    if (line.step() > 0) {
      int free = line.counts() ? 0 : line.step() == 1 ? 1 : 2;
      bits = Math.max(bits, (size - free) * perCell);
    }
    double range = line.greatest() - line.least() + 1;
    if (line.isWhole() && size > 8) {
      bits = Math.max(bits, size * (size - 1.0) / (2 * range * Math.log(2)));
    }
    return bits;
  }

  /** Returns the evidence in the cells being other numbers than the values, in size or in form. */
  double contrast() {
    double perCell = 0;
    if (cells.isApartFrom(body) && cells.greatest() < LARGEST_LABEL) {
      perCell += isFar() ? 2.5 : 1;
    }
    if (cells.isWhole() && body.isFractional()) {
      perCell += 1.5;
    }
    return followsFormula() ? 0 : Math.min(perCell * cells.size(), Odds.SURE - 1);
  }

  /** Returns whether the cells have zeros in front and the values do not. */
  boolean isPadded() {
    return cells.isPadded() && lines.stream().noneMatch(Series::isPadded);
  }

  /** Returns whether a value is missing, so that an empty corner could be one too. */
  boolean hasEmptyValues() {
    return !body.isFilled();
  }

  /** Returns whether most values in some records have no quotes. */
  static boolean areBare(List<Row> rows, int[] columns) {
    int balance = 0;
    for (Row row : rows.subList(0, Math.min(rows.size(), MOST))) {
      for (int k = 0; k < Math.min(columns.length, MOST); k++) {
        String cell = row.cell(columns[k]);
        balance += cell.isEmpty() ? 0 : row.isQuoted(columns[k]) ? -1 : 1;
      }
    }
    return balance > 0;
  }
}
