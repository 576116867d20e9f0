package org.matchgrid.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.report.StagedFiles.Content;

/** Writes a report in the form that a file's extension asks for. */
public final class ReportFiles {
  private static final List<String> FORMS = List.of("json", "csv", "mtx", "html");

  private ReportFiles() {}

  /** Checks, before any long work, that a file has a known extension and can be written. */
  public static void check(Path file) {
    if (!FORMS.contains(form(file))) {
      throw new InputException(file + ": the name must end in .json, .csv, .mtx or .html");
    }
    Path folder = file.toAbsolutePath().getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(file + ": the folder " + folder + " does not exist");
    }
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    if (!Files.isWritable(folder) || (Files.exists(file) && !Files.isWritable(file))) {
      throw new InputException(file + ": permission to write is denied");
    }
  }

  /** Writes the files. None is replaced until all are complete. */
  public static void write(List<Path> files, Report report) {
    try (StagedFiles staged = new StagedFiles()) {
      for (Path file : files) {
        check(file);
        staged.write(file, content(file, report));
      }
      staged.commit();
    }
  }

  /** Prints the summary as one JSON object and a line end, and leaves the stream open. */
  public static void printJson(Report report, OutputStream out) {
    try {
      JsonWriter.writeSummary(report, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Content content(Path file, Report report) {
    return switch (form(file)) {
      case "json" -> out -> JsonWriter.writeResult(report, out);
      case "csv" -> {
        Report.Table table = report.table().orElseThrow(() -> lacks(file, report, "table"));
        yield out -> CsvWriting.write(table, out);
      }
      case "mtx" -> {
        EntrySource matrix = report.matrix().orElseThrow(() -> lacks(file, report, "matrix"));
        yield out -> MatrixMarketWriter.write(matrix, out);
      }
      default -> throw lacks(file, report, "page");
    };
  }

  private static InputException lacks(Path file, Report report, String part) {
    return new InputException(
        file + ": this result of " + report.command() + " has no " + part + " to write; use .json");
  }

  /** Returns the extension in lower case, without a final .gz. */
  private static String form(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    name = StagedFiles.isCompressed(file) ? name.substring(0, name.length() - 3) : name;
    return name.lastIndexOf('.') < 0 ? "" : name.substring(name.lastIndexOf('.') + 1);
  }
}
