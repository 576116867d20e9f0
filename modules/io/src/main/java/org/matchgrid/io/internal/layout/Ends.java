package org.matchgrid.io.internal.layout;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Two columns that may hold the rows and the columns of a list's entries. In a list each of the two
 * repeats while no pair does, and the other columns hold numbers of another sort.
 */
final class Ends {
  /** With fewer records, a lack of repeated pairs says little. */
  private static final int TELLING = 8;

  final int first;
  final int second;

  private final Frame frame;
  private final Series left;
  private final Series right;
  private final List<Series> values;
  private final int size;
  private final int[] pairs;

  /** Takes the two columns, and the cells of those that could hold the values. */
  Ends(Frame frame, int first, int second, IntFunction<Series> column, List<Series> values) {
    this.frame = frame;
    this.first = first;
    this.second = second;
    this.values = values;
    left = column.apply(first);
    right = column.apply(second);
    size = left.size();
    pairs =
        new Series(
                IntStream.range(0, size)
                    .mapToObj(k -> left.cells().get(k) + '\n' + right.cells().get(k))
                    .toList())
            .groups();
  }

  /** Returns whether at most one pair in ten is listed again. */
  boolean isKey() {
    return 10 * IntStream.range(0, size).filter(k -> pairs[k] == k).count() >= 9L * size;
  }

  /** Returns whether other ends group the records in the same way, as a number and its name do. */
  boolean isSameAs(Ends other) {
    return left.repeats()
        && right.repeats()
        && Arrays.equals(left.groups(), other.left.groups())
        && Arrays.equals(right.groups(), other.right.groups());
  }

  /** Returns whether the cells of a column follow from one end alone, as its name or age does. */
  boolean determines(Series cells) {
    return Stream.of(left, right)
        .filter(end -> 4 * end.distinct() <= 3 * size)
        .map(Series::groups)
        .anyMatch(
            group ->
                IntStream.range(0, size)
                    .allMatch(k -> cells.cells().get(k).equals(cells.cells().get(group[k]))));
  }

  /** Returns whether some name is at both ends. */
  boolean shareNames() {
    return !Collections.disjoint(new HashSet<>(left.cells()), new HashSet<>(right.cells()));
  }

  /** Returns how many of the two hold words. */
  int texts() {
    return (frame.isText(first) ? 1 : 0) + (frame.isText(second) ? 1 : 0);
  }

  /** Returns whether the names at one end tell all records apart, as a table's row names do. */
  boolean hasRowNames() {
    return frame.isText(first) ? !left.repeats() : frame.isText(second) && !right.repeats();
  }

  /** Returns whether the structure leaves a doubt however little evidence there is. */
  boolean isSuspect() {
    boolean odd = (left.isCompact() && right.isCompact()) || (size >= TELLING && !isLikeValues());
    return odd && size > 3 && left.repeats() && right.repeats() && collisions(pairs) == 0;
  }

  /** Returns whether the ends are reused or dense, without which no evidence is conclusive. */
  boolean isConnected() {
    return left.repeats() || right.repeats() || (left.isCompact() && right.isCompact());
  }

  /**
   * Returns the evidence, in the cells alone, that the records are entries and not a table's rows.
   */
  double evidence() {
    boolean alike = isLikeValues();
    double bits = unrepeatedPairs() + (alike ? order() / 2 - 3 : order());
    if (left.repeats() && right.repeats()) {
      bits += 2 * Math.max(left.distinct(), right.distinct()) <= size + 1 && isKey() ? 6 : 3;
    }
    if (texts() > 0) {
      Series names = frame.isText(first) ? left : right;
      return bits + (!names.repeats() ? 0 : 4 * names.distinct() <= 3 * size ? 8 : Odds.ALLOWED);
    }
    bits += left.isCompact() && right.isCompact() ? 3 : 0;
    bits += values.stream().anyMatch(Series::isFractional) ? 1.5 * Math.min(size, 6) : 0;
    boolean apart =
        values.stream().allMatch(value -> value.isApartFrom(left) && value.isApartFrom(right));
    return bits + (apart ? 2.5 : 0) + (left.isApartFrom(right) ? 2.5 : 0);
  }

  /** Chance would repeat a pair about as often as the repeats of both ends meet. */
  private double unrepeatedPairs() {
    double expected =
        size < 2
            ? 0
            : collisions(left.groups()) * collisions(right.groups()) / (size * (size - 1) / 2.0);
    double found = collisions(pairs);
    if (found >= expected) {
      return 0;
    }
    return (expected - found + (found == 0 ? 0 : found * Math.log(found / expected))) / Math.log(2);
  }

  /** Counts the pairs of records that are in one group. */
  private static double collisions(int[] groups) {
    int[] members = new int[groups.length];
    double collisions = 0;
    for (int group : groups) {
      collisions += members[group]++;
    }
    return collisions;
  }

  /** Lists are mostly written by rows or by columns. */
  private double order() {
    return isSorted(left, right) || isSorted(right, left)
        ? Math.min(Odds.ofOrder(size), Odds.SURE - 3)
        : 0;
  }

  private boolean isSorted(Series major, Series minor) {
    return major.repeats()
        && IntStream.range(1, size)
            .allMatch(
                k ->
                    major.compare(k - 1, k) < 0
                        || (major.compare(k - 1, k) == 0 && minor.compare(k - 1, k) < 0));
  }

  /** Returns whether the ends look like the other columns, in their range and their repeats. */
  private boolean isLikeValues() {
    return texts() == 0
        && !values.isEmpty()
        && values.stream().allMatch(value -> isLike(left, value) && isLike(right, value));
  }

  private boolean isLike(Series end, Series value) {
    double overlap =
        Math.min(end.greatest(), value.greatest()) - Math.max(end.least(), value.least());
    double span = Math.max(end.greatest(), value.greatest()) - Math.min(end.least(), value.least());
    int most = Math.max(end.distinct(), value.distinct());
    return !value.isFractional()
        && 2 * overlap >= span
        && 10 * Math.min(end.distinct(), value.distinct()) >= 6 * most;
  }
}
