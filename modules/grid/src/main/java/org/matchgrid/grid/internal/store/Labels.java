package org.matchgrid.grid.internal.store;

import java.util.List;
import java.util.stream.Stream;

/** The names of a matrix's rows and columns; each list is empty if there are none. */
public record Labels(List<String> rows, List<String> columns) {
  public static final Labels NONE = new Labels(List.of(), List.of());

  public Labels {
    rows = List.copyOf(rows);
    columns = List.copyOf(columns);
  }

  /** Returns about how much room they take when stored. */
  long bytes() {
    return Stream.concat(rows.stream(), columns.stream())
        .mapToLong(name -> Integer.BYTES + 1L + name.length())
        .sum();
  }
}
