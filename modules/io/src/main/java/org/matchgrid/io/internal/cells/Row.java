package org.matchgrid.io.internal.cells;

import java.util.Arrays;

/**
 * One record of delimited text.
 *
 * @param line where it starts, counted from 1
 * @param cells without quotes and outer blanks
 * @param text as it stands in the file
 */
public record Row(long line, String[] cells, String text) {
  /** Returns the number of cells. */
  public int width() {
    return cells.length;
  }

  /** Returns a cell, or an empty one beyond the end. */
  public String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  /** Returns the width without the empty cells at the end. */
  public int filledWidth() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  /** Returns the number of cells that are not empty. */
  public int filled() {
    return (int) Arrays.stream(cells).filter(cell -> !cell.isEmpty()).count();
  }

  /** Counts the cells of one kind. */
  public int count(Kind kind) {
    return (int) Arrays.stream(cells).filter(cell -> Kind.of(cell) == kind).count();
  }

  /** Counts the cells of one kind in the columns that mostly hold another, or the same. */
  public int count(Kind kind, Kind[] columns, Kind usual) {
    int count = 0;
    for (int column = 0; column < columns.length; column++) {
      count += columns[column] == usual && Kind.of(cell(column)) == kind ? 1 : 0;
    }
    return count;
  }

  /** Returns whether a cell's text stands in quotes here, although it has no need of them. */
  public boolean isQuoted(int column) {
    String cell = cell(column);
    return cell.indexOf(',') < 0 && cell.indexOf(' ') < 0 && text.contains('"' + cell + '"');
  }
}
