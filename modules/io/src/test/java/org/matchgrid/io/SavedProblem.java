package org.matchgrid.io;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** A random table of costs with random labels and headings, as a user might have it. */
final class SavedProblem {
  /** What tells the rows, or the columns, apart. */
  enum Labelling {
    WORDS,
    CODES,
    COUNTED,
    SERIALS,
    IDENTIFIERS,
    SHUFFLED_IDENTIFIERS
  }

  final List<String> rows;
  final List<String> columns;
  final Labelling ofRows;
  final Labelling ofColumns;
  final String rowHeading;
  final String columnHeading;
  final String valueHeading;
  final String otherHeading;

  /** Null where a pair is forbidden. */
  final BigDecimal[][] costs;

  private final Random random;
  private final Set<String> taken = new HashSet<>();

  SavedProblem(Random random) {
    this.random = random;
    int height = 3 + random.nextInt(8);
    int width = random.nextBoolean() ? height : 3 + random.nextInt(8);
    ofRows = Labelling.values()[random.nextInt(Labelling.values().length)];
    ofColumns = Labelling.values()[random.nextInt(Labelling.values().length)];
    rows = labels(ofRows, height, 1000);
    columns = labels(ofColumns, width, 5000);
    rowHeading = word();
    columnHeading = word();
    valueHeading = random.nextInt(3) == 0 ? "cost" : word();
    otherHeading = word();
    int decimals = random.nextInt(3);
    int range = (random.nextBoolean() ? 99 : 400) * (int) Math.pow(10, decimals);
    boolean gaps = random.nextInt(3) == 0;
    costs = new BigDecimal[height][width];
    for (int row = 0; row < height; row++) {
      for (int column = 0; column < width; column++) {
        boolean kept = row == column % height || column == row % width || row == 0 || column == 0;
        if (kept || !gaps || random.nextInt(4) > 0) {
          costs[row][column] = BigDecimal.valueOf(1 + random.nextInt(range), decimals);
        }
      }
    }
  }

  private List<String> labels(Labelling labelling, int count, int first) {
    String stem = capital(word()) + (random.nextBoolean() ? " " : "");
    boolean capitals = random.nextBoolean();
    int step = 1 + random.nextInt(7);
    List<String> labels = new ArrayList<>();
    int last = first;
    for (int k = 0; k < count; k++) {
      last += 1 + random.nextInt(90);
      labels.add(
          switch (labelling) {
            case WORDS -> capitals ? capital(word()) : word();
            case CODES -> stem + (k + 1);
            case COUNTED -> Integer.toString(k + 1);
            case SERIALS -> Integer.toString(first + step * k);
            case IDENTIFIERS, SHUFFLED_IDENTIFIERS -> Integer.toString(last);
          });
    }
    if (labelling == Labelling.SHUFFLED_IDENTIFIERS) {
      Collections.shuffle(labels, random);
    }
    return labels;
  }

  /** Returns a new word of no language. */
  private String word() {
    StringBuilder word = new StringBuilder();
    for (int syllables = 3 + random.nextInt(2); syllables > 0; syllables--) {
      word.append("bdfgkmprstvz".charAt(random.nextInt(12)))
          .append("aeiou".charAt(random.nextInt(5)));
    }
    return taken.add(word.toString()) ? word.toString() : word();
  }

  private static String capital(String word) {
    return Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }

  /** Returns the cost of a pair as text, or nothing. */
  String cost(int row, int column) {
    return costs[row][column] == null ? "" : costs[row][column].toPlainString();
  }

  /** Returns the allowed pairs as their rows and columns: by rows, by columns or in no order. */
  List<int[]> pairs(int order) {
    List<int[]> pairs = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < columns.size(); column++) {
        if (costs[row][column] != null) {
          pairs.add(new int[] {row, column});
        }
      }
    }
    if (order == 1) {
      pairs.sort(Comparator.comparingInt(pair -> pair[1]));
    } else if (order == 2) {
      Collections.shuffle(pairs, random);
    }
    return pairs;
  }

  /** Returns whether a file holds this problem: by its labels if it has them, else by place. */
  boolean isIn(MatrixFile file) {
    if (file.matrix().rows() != rows.size() || file.matrix().columns() != columns.size()) {
      return false;
    }
    Map<List<Integer>, Double> read = new HashMap<>();
    file.sparse()
        .sendTo(
            (row, column, value) ->
                read.put(
                    List.of(
                        place(row, file.rowNames(), rows),
                        place(column, file.columnNames(), columns)),
                    value));
    Map<List<Integer>, Double> expected = new HashMap<>();
    pairs(0)
        .forEach(
            pair -> expected.put(List.of(pair[0], pair[1]), costs[pair[0]][pair[1]].doubleValue()));
    return read.equals(expected);
  }

  private static int place(int index, List<String> names, List<String> labels) {
    return !names.isEmpty() && labels.containsAll(names) ? labels.indexOf(names.get(index)) : index;
  }
}
