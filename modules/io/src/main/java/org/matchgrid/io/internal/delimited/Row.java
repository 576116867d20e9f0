package org.matchgrid.io.internal.delimited;

import java.util.Arrays;

/**
 * One record of delimited text.
 *
 * @param line where it starts, counted from 1
 * @param cells without quotes and outer blanks
 */
record Row(long line, String[] cells) {
  int width() {
    return cells.length;
  }

  /** Returns a cell, or an empty one beyond the end. */
  String cell(int column) {
    return column < cells.length ? cells[column] : "";
  }

  /** Returns the width without the empty cells at the end. */
  int filledWidth() {
    int width = cells.length;
    while (width > 0 && cells[width - 1].isEmpty()) {
      width--;
    }
    return width;
  }

  int count(Kind kind) {
    return (int) Arrays.stream(cells).filter(cell -> Kind.of(cell) == kind).count();
  }
}
