package org.matchgrid.cli.internal.assign.study;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the named columns of one table, or of two, stand for.
 *
 * @param split COLUMN or COLUMN=VALUE; null for two tables
 * @param on the coordinates; if empty, all columns of numbers that have no other job
 * @param rowMargins those with capacities or minimums of the rows
 */
public record Design(
    @Nullable String split,
    List<String> on,
    List<String> same,
    List<String> rowMargins,
    List<String> columnMargins) {
  /** Returns whether any column is named. */
  public boolean namesColumns() {
    return !all().isEmpty();
  }

  /** Returns the headings that both sides must have. */
  List<String> shared() {
    return Stream.of(Stream.ofNullable(split).map(Split::heading), on.stream(), same.stream())
        .flatMap(each -> each)
        .toList();
  }

  List<String> all() {
    return Stream.of(shared(), rowMargins, columnMargins).flatMap(List::stream).toList();
  }
}
