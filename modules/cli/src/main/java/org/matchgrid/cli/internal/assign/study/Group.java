package org.matchgrid.cli.internal.assign.study;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Rows and columns that may be paired only with each other.
 *
 * @param key what they agree on, in words; empty if the group is the whole problem
 * @param rows ascending, as are the columns
 */
public record Group(String key, int[] rows, int[] columns) {
  /** Returns the one group of a problem that has no others. */
  public static Group whole(int rows, int columns) {
    return new Group("", IntStream.range(0, rows).toArray(), IntStream.range(0, columns).toArray());
  }

  /**
   * The pairs of a list that lie in one group.
   *
   * @param places where they stand in the list
   * @param rows counted within the group, as are the columns
   */
  public record Share(IntList places, IntList rows, IntList columns) {
    public int[][] ends() {
      return new int[][] {rows.toIntArray(), columns.toIntArray()};
    }
  }

  /** Sorts pairs into groups, and passes over those that lie in none. */
  public static List<Share> share(List<Group> groups, int[] pairRows, int[] pairColumns) {
    List<Share> shares =
        groups.stream()
            .map(group -> new Share(new IntArrayList(), new IntArrayList(), new IntArrayList()))
            .toList();
    int[] groupOfRow = new int[groups.stream().mapToInt(group -> group.rows.length).sum()];
    for (int k = 0; k < groups.size(); k++) {
      for (int row : groups.get(k).rows) {
        groupOfRow[row] = k;
      }
    }
    for (int pair = 0; pair < pairRows.length; pair++) {
      int row = pairRows[pair];
      int column =
          row < 0 || row >= groupOfRow.length
              ? -1
              : Arrays.binarySearch(groups.get(groupOfRow[row]).columns, pairColumns[pair]);
      if (column >= 0) {
        Share share = shares.get(groupOfRow[row]);
        share.places.add(pair);
        share.rows.add(Arrays.binarySearch(groups.get(groupOfRow[row]).rows, row));
        share.columns.add(column);
      }
    }
    return shares;
  }

  /** Returns the number of pairs that could be made of its rows and columns. */
  public long cells() {
    return (long) rows.length * columns.length;
  }

  /** Returns words that put a remark in this group. */
  public String prefix() {
    return key.isEmpty() ? "" : "where " + key + ": ";
  }
}
