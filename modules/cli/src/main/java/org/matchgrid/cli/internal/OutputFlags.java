package org.matchgrid.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.ReportFiles;
import picocli.CommandLine.Option;

/** The options that say where a report goes. */
final class OutputFlags {
  @Option(names = "--json", description = "Print the summary as one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description = "Write the result to a .json, .csv, .mtx or .html file. May repeat.")
  private List<Path> files = new ArrayList<>();

  /** Refuses a file that could not be written, before any long work. */
  void check() {
    files.forEach(ReportFiles::check);
  }

  void write(Report report, PrintWriter out) {
    if (!files.isEmpty()) {
      ReportFiles.write(files, report);
    }
    if (json) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      ReportFiles.printJson(report, bytes);
      out.print(bytes.toString(StandardCharsets.UTF_8));
      return;
    }
    List<Report.Line> lines = new ArrayList<>(report.lines());
    files.forEach(file -> lines.add(new Report.Line("wrote", file.toString())));
    int width = 0;
    for (Report.Line line : lines) {
      width = Math.max(width, line.label().length());
    }
    for (Report.Line line : lines) {
      out.println(line.label() + " ".repeat(width + 2 - line.label().length()) + line.text());
    }
  }
}
