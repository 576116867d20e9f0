package org.matchgrid.core.internal.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.matchgrid.core.Shortage;

/**
 * The one implementation of {@link Shortage}. Vertices outside a cover have entries only at the
 * other side's vertices inside it.
 */
record Crowd(Cover cover, boolean rowsCompete) implements Shortage {
  private static final int MOST_NAMED = 6;

  @Override
  public int[] rows() {
    return Cover.indices(cover.row(), !rowsCompete);
  }

  @Override
  public int[] columns() {
    return Cover.indices(cover.column(), rowsCompete);
  }

  @Override
  public String describe(IntFunction<String> rowName, IntFunction<String> columnName) {
    Group rows = new Group("row", rows(), rowName);
    Group columns = new Group("column", columns(), columnName);
    Group many = rowsCompete ? rows : columns;
    Group few = rowsCompete ? columns : rows;
    return many.listed()
        + (many.size() == 1 ? " has " : " have ")
        + (few.size() == 0 ? "no entries" : "entries only in " + few.listed());
  }

  @Override
  public String toString() {
    return describe(Integer::toString, Integer::toString) + " (counted from 0)";
  }

  /** The rows or the columns of a shortage. */
  record Group(String noun, int[] indices, IntFunction<String> name) {
    int size() {
      return indices.length;
    }

    String listed() {
      String first =
          Arrays.stream(indices).limit(MOST_NAMED).mapToObj(name).collect(Collectors.joining(", "));
      String rest = size() > MOST_NAMED ? " and " + (size() - MOST_NAMED) + " more" : "";
      return noun + (size() == 1 ? " " : "s ") + first + rest;
    }
  }
}
