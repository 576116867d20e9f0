package org.matchgrid.io.internal.layout;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.input.Decimals;

/** Some cells of a sample, such as a row or a column, and the patterns that they show. */
final class Series {
  private static final Pattern DECOR = Pattern.compile("[^\\d.eE+-]");

  private final List<String> cells;

  /** The whole number in each cell, or -1. */
  private final long[] wholes;

  private final int distinct;
  private double least = Double.POSITIVE_INFINITY;
  private double greatest = Double.NEGATIVE_INFINITY;
  private int fractions;
  private int numbers;

  Series(List<String> cells) {
    this.cells = cells;
    wholes = cells.stream().mapToLong(Kind::whole).toArray();
    distinct = new HashSet<>(cells).size();
    Decimals decimals = new Decimals();
    for (int k = 0; k < wholes.length; k++) {
      double value = wholes[k] >= 0 ? (double) wholes[k] : roughly(cells.get(k), decimals);
      if (Double.isFinite(value)) {
        numbers++;
        fractions += value == Math.rint(value) ? 0 : 1;
        least = Math.min(least, value);
        greatest = Math.max(greatest, value);
      }
    }
  }

  /** The decimal mark is not known yet, and the size of a number is all that matters here. */
  private static double roughly(String cell, Decimals decimals) {
    double value = decimals.parse(cell);
    if (!Double.isNaN(value) || Kind.of(cell) != Kind.NUMBER) {
      return value;
    }
    String text =
        cell.lastIndexOf(',') > cell.indexOf('.') ? cell.replace(".", "").replace(',', '.') : cell;
    return decimals.parse(DECOR.matcher(text).replaceAll(""));
  }

  List<String> cells() {
    return cells;
  }

  int size() {
    return cells.size();
  }

  int distinct() {
    return distinct;
  }

  boolean repeats() {
    return distinct < size();
  }

  boolean isFilled() {
    return !cells.contains("");
  }

  boolean isWhole() {
    return Arrays.stream(wholes).allMatch(whole -> whole >= 0);
  }

  /** Returns whether all cells are digits and some start with a zero, as only codes do. */
  boolean isPadded() {
    return cells.stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit))
        && cells.stream().anyMatch(cell -> cell.length() > 1 && cell.charAt(0) == '0');
  }

  /** Returns whether at least a quarter of the numbers are not whole. */
  boolean isFractional() {
    return fractions > 0 && 4 * fractions >= numbers;
  }

  double least() {
    return least;
  }

  double greatest() {
    return greatest;
  }

  /** Returns whether both have numbers, and all of one lie below all of the other. */
  boolean isApartFrom(Series other) {
    return numbers > 0 && other.numbers > 0 && (greatest < other.least || least > other.greatest);
  }

  /** Returns whether the cells are 0, 1, 2 and so on, or 1, 2, 3. */
  boolean counts() {
    return size() > 1 && step() == 1 && wholes[0] <= 1;
  }

  /** Returns what each whole number adds to the one before if that is constant, or else 0. */
  long step() {
    if (size() < 2 || !isWhole()) {
      return 0;
    }
    long step = wholes[1] - wholes[0];
    return IntStream.range(1, size()).allMatch(k -> wholes[k] - wholes[k - 1] == step) ? step : 0;
  }

  /**
   * Returns whether whole numbers go up or down by one amount at all steps, or at all but one of
   * many, as they do in a table that follows a formula.
   */
  boolean isRegular() {
    if (size() < 3 || !isWhole()) {
      return false;
    }
    Map<Long, Integer> steps = new HashMap<>();
    IntStream.range(1, size())
        .forEach(k -> steps.merge(Math.abs(wholes[k] - wholes[k - 1]), 1, Integer::sum));
    steps.remove(0L);
    return steps.values().stream().anyMatch(count -> count >= size() - (size() > 3 ? 2 : 1));
  }

  /** Returns whether the cells are numbers that rise all the way. */
  boolean ascends() {
    Decimals decimals = new Decimals();
    return IntStream.range(1, size())
        .allMatch(k -> roughly(cells.get(k - 1), decimals) < roughly(cells.get(k), decimals));
  }

  /** Compares two cells, as numbers if both are whole. */
  int compare(int one, int other) {
    return wholes[one] >= 0 && wholes[other] >= 0
        ? Long.compare(wholes[one], wholes[other])
        : cells.get(one).compareTo(cells.get(other));
  }

  /** Returns whether the numbers start at 0 or 1 and leave few gaps, as indices do. */
  boolean isCompact() {
    return isWhole() && least <= 1 && 4.0 * distinct >= 3 * (greatest - least + 1);
  }

  /** Returns how many values a cell like these could have, but no more than a hundred. */
  double choices() {
    if (fractions > 0 || numbers == 0) {
      return 100;
    }
    BigInteger unit = BigInteger.ZERO;
    for (long whole : wholes) {
      unit = unit.gcd(BigInteger.valueOf(Math.max(whole, 0)));
    }
    return Math.max(2, Math.min(100, (greatest - least) / Math.max(1, unit.doubleValue()) + 1));
  }

  /** Returns for each cell the first place that has the same text. */
  int[] groups() {
    Map<String, Integer> first = new HashMap<>();
    return IntStream.range(0, size())
        .map(k -> first.computeIfAbsent(cells.get(k), cell -> k))
        .toArray();
  }

  /** Returns whether nearly all cells are spelled in one way, such as "P12", and a name is not. */
  boolean isUnlike(String name) {
    if (size() < 2) {
      return false;
    }
    String usual = shape(cells.get(size() / 2));
    List<String> shapes = cells.stream().map(Series::shape).toList();
    return 10 * Collections.frequency(shapes, usual) >= 9 * size() && !shapes.contains(shape(name));
  }

  /** Writes one character for each run of capitals, of small letters and of digits. */
  private static String shape(String name) {
    StringBuilder shape = new StringBuilder();
    for (int k = 0; k < name.length(); k++) {
      char c = name.charAt(k);
      char sort =
          Character.isDigit(c)
              ? '9'
              : Character.isUpperCase(c) ? 'A' : Character.isLetter(c) ? 'a' : c;
      if (k == 0 || shape.charAt(shape.length() - 1) != sort) {
        shape.append(sort);
      }
    }
    return shape.toString();
  }

  /** Returns whether two or more names differ only in a last number or letter, as in "Depot A". */
  boolean isFamily() {
    return size() > 1 && isFilled() && cells.stream().map(Series::stem).distinct().count() == 1;
  }

  private static String stem(String name) {
    int end = name.length();
    while (end > 0 && (Character.isDigit(name.charAt(end - 1)) || name.charAt(end - 1) == '.')) {
      end--;
    }
    if (end < name.length()) {
      return name.substring(0, end) + "9";
    }
    boolean letter = end == 1 || !Character.isLetter(name.charAt(end - 2));
    return letter ? name.substring(0, end - 1) : name;
  }
}
