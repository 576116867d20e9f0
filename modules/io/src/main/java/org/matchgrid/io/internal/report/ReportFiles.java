package org.matchgrid.io.internal.report;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.report.StagedFiles.Content;

/** Writes a report in the form that a file's extension asks for. */
public final class ReportFiles {
  private static final List<String> FORMS = List.of("json", "csv", "mtx", "html", "svg");

  private ReportFiles() {}

  /** Checks, before any long work, that a file has a known extension and can be written. */
  public static void check(Path file) {
    if (!FORMS.contains(form(file))) {
      throw new InputException(file + ": the name must end in .json, .csv, .mtx, .html or .svg");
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

  /** Writes one file, which must have the given extension. */
  public static void write(Path file, String extension, Report report) {
    if (!form(file).equals(extension)) {
      throw new InputException(
          file + ": the name must end in ." + extension + " or ." + extension + ".gz");
    }
    write(List.of(file), report);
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
      case "svg" -> {
        List<Svg> figures = report.figures().stream().map(Svg::of).toList();
        if (figures.isEmpty()) {
          throw lacks(file, report, "figure");
        }
        yield out -> out.write(Svg.image(figures).getBytes(StandardCharsets.UTF_8));
      }
      default -> out -> out.write(HtmlPage.of(report).getBytes(StandardCharsets.UTF_8));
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
