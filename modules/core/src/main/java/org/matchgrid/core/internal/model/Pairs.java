package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.Arrays;

/** A matching under construction, seen from both sides. A free vertex has the mate -1. */
public record Pairs(int[] columnOfRow, int[] rowOfColumn) implements Serializable {
  /** Returns a matching with no pairs. */
  public static Pairs none(int rows, int columns) {
    return new Pairs(free(rows), free(columns));
  }

  /** Returns the matching with these columns, sharing the array. */
  public static Pairs of(int[] columnOfRow, int columns) {
    int[] rowOfColumn = free(columns);
    for (int row = 0; row < columnOfRow.length; row++) {
      if (columnOfRow[row] >= 0) {
        rowOfColumn[columnOfRow[row]] = row;
      }
    }
    return new Pairs(columnOfRow, rowOfColumn);
  }

  /** Returns an array of -1. */
  public static int[] free(int count) {
    int[] mates = new int[count];
    Arrays.fill(mates, -1);
    return mates;
  }

  /** Counts the pairs. */
  public int size() {
    int size = 0;
    for (int column : columnOfRow) {
      size += ~column >>> 31;
    }
    return size;
  }

  /** Pairs a row with a column. Their earlier mates are the caller's concern. */
  public void link(int row, int column) {
    columnOfRow[row] = column;
    rowOfColumn[column] = row;
  }

  /** Returns a view of the same arrays with rows and columns swapped. */
  public Pairs transposed() {
    return new Pairs(rowOfColumn, columnOfRow);
  }

  public Pairs copy() {
    return new Pairs(columnOfRow.clone(), rowOfColumn.clone());
  }

  /** Takes over the pairs of another matching of the same rows and columns. */
  public void set(Pairs other) {
    System.arraycopy(other.columnOfRow, 0, columnOfRow, 0, columnOfRow.length);
    System.arraycopy(other.rowOfColumn, 0, rowOfColumn, 0, rowOfColumn.length);
  }

  /** Returns the pairs within some rows and columns, numbered in the order given. */
  public Pairs picked(int[] rows, int[] columns) {
    int[] place = of(columns, rowOfColumn.length).rowOfColumn;
    int[] mates = new int[rows.length];
    Arrays.setAll(mates, i -> columnOfRow[rows[i]] < 0 ? -1 : place[columnOfRow[rows[i]]]);
    return of(mates, columns.length);
  }
}
