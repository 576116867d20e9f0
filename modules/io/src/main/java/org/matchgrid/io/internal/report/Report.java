package org.matchgrid.io.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;

/**
 * What a command found, apart from how it is shown. A command fills it in, and each writer takes
 * the parts that it needs.
 *
 * <p>Values are booleans, numbers, strings, {@code int[]}, {@code long[]}, {@code double[]}, and
 * lists and string-keyed maps of these. A number that is not finite is written to JSON as null.
 */
public final class Report {
  /**
   * One line of the summary for people.
   *
   * @param onPage whether the HTML page has it too
   */
  public record Line(String label, String text, boolean onPage) {
    public Line(String label, String text) {
      this(label, text, true);
    }
  }

  /** A table in the HTML page. One without rows is left out. */
  public record Section(String title, Table table) {}

  /** The rows of a CSV file. Cells are numbers or strings. */
  public record Table(List<String> header, Iterable<List<Object>> rows) {}

  private final String command;
  private final Map<String, Object> summary = new LinkedHashMap<>();
  private final Map<String, Object> arrays = new LinkedHashMap<>();
  private final List<Line> lines = new ArrayList<>();
  private final List<Supplier<Figure>> figures = new ArrayList<>();
  private final List<Supplier<Section>> sections = new ArrayList<>();
  private @Nullable Supplier<Table> table;
  private @Nullable EntrySource matrix;

  /** Starts the report of a command, such as "match". */
  public Report(String command) {
    this.command = command;
  }

  /** Adds a field to the JSON summary. */
  public Report field(String name, Object value) {
    summary.put(name, value);
    return this;
  }

  /** Adds a field that only a stored JSON result has. */
  public Report array(String name, Object value) {
    arrays.put(name, value);
    return this;
  }

  /** Adds a line to the summary on the terminal and in the HTML page. */
  public Report line(String label, String text) {
    lines.add(new Line(label, text));
    return this;
  }

  /** Adds a line for the terminal alone, with the start of what the page has in a section. */
  public Report glimpse(String label, String text) {
    lines.add(new Line(label, text, false));
    return this;
  }

  /** Adds a table to the HTML page; it is made only if that page is asked for. */
  public Report section(String title, Supplier<Table> table) {
    sections.add(() -> new Section(title, table.get()));
    return this;
  }

  /** Adds a picture to the HTML page; it is made only if that page is asked for. */
  public Report figure(Supplier<Figure> figure) {
    figures.add(figure);
    return this;
  }

  /** Sets what a CSV file holds. */
  public Report withTable(Supplier<Table> table) {
    this.table = table;
    return this;
  }

  /** Sets what a Matrix Market file holds. It may be streamed more than once. */
  public Report withMatrix(EntrySource matrix) {
    this.matrix = matrix;
    return this;
  }

  public String command() {
    return command;
  }

  public Map<String, Object> summary() {
    return Collections.unmodifiableMap(summary);
  }

  public Map<String, Object> arrays() {
    return Collections.unmodifiableMap(arrays);
  }

  public List<Line> lines() {
    return Collections.unmodifiableList(lines);
  }

  public List<Figure> figures() {
    return figures.stream().map(Supplier::get).toList();
  }

  public List<Section> sections() {
    return sections.stream().map(Supplier::get).toList();
  }

  public Optional<Table> table() {
    return Optional.ofNullable(table).map(Supplier::get);
  }

  public Optional<EntrySource> matrix() {
    return Optional.ofNullable(matrix);
  }
}
