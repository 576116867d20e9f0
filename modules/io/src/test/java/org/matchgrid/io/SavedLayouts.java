package org.matchgrid.io;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes one problem in the layouts that pandas, R and Excel produce. */
final class SavedLayouts {
  /** Stands between cells until the delimiter is chosen. */
  private static final String CELL = "\u0001";

  private final SavedProblem problem;
  private final Random random;
  private final Map<String, String> texts = new LinkedHashMap<>();

  private SavedLayouts(SavedProblem problem, Random random) {
    this.problem = problem;
    this.random = random;
  }

  /** Returns the text of each layout under the call that writes it. */
  static Map<String, String> of(SavedProblem problem, Random random) {
    SavedLayouts layouts = new SavedLayouts(problem, random);
    layouts.pandasTables();
    layouts.pandasLists();
    layouts.tablesOfR();
    layouts.listsOfR();
    layouts.excel();
    return layouts.texts;
  }

  private void pandasTables() {
    List<String> rows = problem.rows;
    List<String> columns = problem.columns;
    List<String> index = counted("", 0, rows.size());
    List<String> numbers = counted("", 0, columns.size());
    add("to_csv()", line("", columns) + body(rows));
    add("DataFrame(array).to_csv()", line("", numbers) + body(index));
    add("DataFrame(array).to_csv(index=False)", line(null, numbers) + body(null));
    add("DataFrame(array).to_csv(header=False)", body(index));
    add("to_csv(header=False, index=False)", body(null));
    add("DataFrame(array, columns).to_csv()", line("", columns) + body(index));
    add("pivot(values).to_csv()", line(problem.rowHeading, columns) + body(rows));
    add(
        "pivot().to_csv()",
        line("", Collections.nCopies(columns.size(), problem.valueHeading))
            + line(problem.columnHeading, columns)
            + line(problem.rowHeading, Collections.nCopies(columns.size(), ""))
            + body(rows));
    add(
        "read_csv().to_csv()",
        line(CELL + "Unnamed: 0", columns)
            + body(IntStream.range(0, rows.size()).mapToObj(k -> k + CELL + rows.get(k)).toList()));
    if (isMarked(problem.ofColumns, columns)) {
      add("to_csv(index=False)", line(null, columns) + body(null));
    }
    if (isMarked(problem.ofRows, rows)) {
      add("to_csv(header=False)", body(rows));
    }
  }

  /**
   * A margin of a few numbers with no corner and no pattern is, byte for byte, a plain table of
   * another problem, so that no reader can tell.
   */
  private static boolean isMarked(SavedProblem.Labelling labelling, List<String> labels) {
    return switch (labelling) {
      case WORDS, CODES -> true;
      case COUNTED, SERIALS, IDENTIFIERS -> labels.size() >= 5;
      case SHUFFLED_IDENTIFIERS -> false;
    };
  }

  private void pandasLists() {
    String ends = problem.rowHeading + CELL + problem.columnHeading + CELL;
    String header = ends + problem.valueHeading;
    int order = random.nextInt(3);
    add("list.to_csv()", CELL + header + "\n" + list(order, k -> k + CELL, "", ""));
    add("list.to_csv(index=False)", header + "\n" + list(order, k -> "", "", ""));
    add("list.to_csv(header=False)", list(order, k -> k + CELL, "", ""));
    add("list.to_csv(header=False, index=False)", list(order, k -> "", "", ""));
    add(
        "list[filter].to_csv()",
        CELL + header + "\n" + list(order, k -> 3 * k + k % 2 + CELL, "", ""));
    add(
        "DataFrame(triples).to_csv()",
        line("", counted("", 0, 3)) + list(order, k -> k + CELL, "", ""));
    add(
        "DataFrame(triples).to_csv(index=False)",
        line(null, counted("", 0, 3)) + list(order, k -> "", "", ""));
    add("stack().to_csv()", CELL + CELL + "0\n" + list(0, k -> "", "", ""));
    add("named.stack().to_csv()", ends + "0\n" + list(0, k -> "", "", ""));
    add(
        "stack().reset_index().to_csv()",
        line("", List.of("level_0", "level_1", "0")) + list(0, k -> k + CELL, "", ""));
    add(
        "melt().to_csv()",
        line("", List.of(problem.rowHeading, "variable", "value"))
            + list(1, k -> k + CELL, "", ""));
    String wider =
        list(order, k -> k + CELL, "", "")
            .lines()
            .map(line -> line + CELL + (18 + random.nextInt(60)) + "\n")
            .collect(Collectors.joining());
    add("list with a further column", CELL + header + CELL + problem.otherHeading + "\n" + wider);
  }

  private void tablesOfR() {
    List<String> rows = quoted(problem.rows);
    List<String> columns = quoted(problem.columns);
    List<String> defaults = quoted(counted("V", 1, columns.size()));
    add("write.csv(m)", line("\"\"", columns) + body(rows));
    add("write.csv(unname(m))", line("\"\"", defaults) + body(quoted(counted("", 1, rows.size()))));
    add("write.csv(m, row.names=FALSE)", line(null, columns) + body(null));
    addSpaced("write.table(m)", line(null, columns) + body(rows));
    addSpaced("write.table(m, col.names=FALSE)", body(rows));
    addSpaced("write.table(m, col.names=NA)", line("\"\"", columns) + body(rows));
    texts.put(
        "write.table(m, sep=tab, quote=FALSE)",
        (line(null, problem.columns) + body(problem.rows)).replace(CELL, "\t"));
  }

  private void listsOfR() {
    List<String> header =
        quoted(List.of(problem.rowHeading, problem.columnHeading, problem.valueHeading));
    IntFunction<String> number = k -> "\"" + (k + 1) + "\"" + CELL;
    String rowQuote = Character.isDigit(problem.rows.get(0).charAt(0)) ? "" : "\"";
    String columnQuote = Character.isDigit(problem.columns.get(0).charAt(0)) ? "" : "\"";
    add(
        "write.csv(list)",
        line("\"\"", header) + list(random.nextInt(3), number, rowQuote, columnQuote));
    add(
        "write.csv(list, row.names=FALSE)",
        line(null, header) + list(1, k -> "", rowQuote, columnQuote));
    add(
        "write.csv(as.data.frame(as.table(m)))",
        line("\"\"", quoted(List.of("Var1", "Var2", "Freq"))) + list(1, number, "\"", "\""));
    addSpaced("write.table(list)", line(null, header) + list(1, number, rowQuote, columnQuote));
  }

  private void excel() {
    String padding = CELL.repeat(problem.columns.size());
    String table = line(problem.rowHeading, problem.columns) + body(problem.rows);
    add(
        "a sheet with a title",
        problem.otherHeading + padding + "\n" + padding + "\n" + table + padding + "\n");
    add(
        "a sheet that starts at B2",
        (padding + "\n" + table)
            .lines()
            .map(line -> CELL + line + "\n")
            .collect(Collectors.joining()));
    List<String> totalled =
        Stream.concat(problem.columns.stream(), Stream.of("Grand Total")).toList();
    add(
        "a pivot table",
        "Sum of "
            + problem.valueHeading
            + CELL
            + "Column Labels"
            + padding
            + "\n"
            + line("Row Labels", totalled)
            + body(problem.rows).replace("\n", CELL + "987\n")
            + line("Grand Total", Collections.nCopies(totalled.size(), "987")));
    String amounts =
        IntStream.range(0, problem.rows.size())
            .mapToObj(
                row ->
                    line(
                        problem.rows.get(row),
                        costs(row).stream()
                            .map(cost -> cost.isEmpty() ? "" : "$" + cost + " ")
                            .toList()))
            .collect(Collectors.joining());
    texts.put(
        "a sheet in dollars",
        (line("", problem.columns) + amounts).replace(CELL, ",").replace("\n", "\r\n"));
  }

  /** Saves with commas, with tabs, or with semicolons and decimal commas. */
  private void add(String call, String text) {
    int style = random.nextInt(4);
    texts.put(
        call,
        style == 0
            ? text.replace('.', ',').replace(CELL, ";")
            : text.replace(CELL, style == 1 ? "\t" : ","));
  }

  /** Between blanks, R writes a forbidden pair as Inf. */
  private void addSpaced(String call, String text) {
    texts.put(
        call, text.replaceAll(CELL + "(?=[" + CELL + "\n])", CELL + "Inf").replace(CELL, " "));
  }

  private static String line(@Nullable String corner, List<String> cells) {
    return (corner == null ? "" : corner + CELL) + String.join(CELL, cells) + "\n";
  }

  private List<String> costs(int row) {
    return IntStream.range(0, problem.columns.size())
        .mapToObj(column -> problem.cost(row, column))
        .toList();
  }

  private String body(@Nullable List<String> labels) {
    return IntStream.range(0, problem.rows.size())
        .mapToObj(row -> line(labels == null ? null : labels.get(row), costs(row)))
        .collect(Collectors.joining());
  }

  private String list(int order, IntFunction<String> index, String rowQuote, String columnQuote) {
    StringBuilder text = new StringBuilder();
    int count = 0;
    for (int[] pair : problem.pairs(order)) {
      text.append(index.apply(count++))
          .append(
              line(
                  rowQuote + problem.rows.get(pair[0]) + rowQuote,
                  List.of(
                      columnQuote + problem.columns.get(pair[1]) + columnQuote,
                      problem.cost(pair[0], pair[1]))));
    }
    return text.toString();
  }

  private static List<String> counted(String prefix, int first, int count) {
    return IntStream.range(first, first + count).mapToObj(k -> prefix + k).toList();
  }

  private static List<String> quoted(List<String> cells) {
    return cells.stream().map(cell -> '"' + cell + '"').toList();
  }
}
