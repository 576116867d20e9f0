package org.matchgrid.cli.internal.output;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.ReportFiles;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say where a report goes. */
public final class OutputFlags {
  /** The options whose values may be files that are read. */
  private static final List<String> INPUTS =
      List.of(
          "--rhs",
          "--preconditioner",
          "--prior",
          "--forbid",
          "--row-capacity",
          "--column-capacity",
          "--row-minimum",
          "--column-minimum");

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  private boolean json;

  @Option(
      names = "--out",
      paramLabel = "FILE",
      description =
          "Write the result to a .json, .csv, .mtx, .html or .svg file, or a .gz of one. May repeat.")
  private List<Path> files = new ArrayList<>();

  /** Refuses a file that could not be written or that is an input, before any long work. */
  public void check() {
    for (Path file : files) {
      ReportFiles.check(file);
      refuseInput(file, "--out");
    }
  }

  /** Refuses files with some extensions, packed or not. */
  public void refuse(List<String> extensions, String reason) {
    for (Path file : files) {
      if (file.toString().matches("(?is).*\\.(" + String.join("|", extensions) + ")(\\.gz)?")) {
        throw new InputException(file + ": " + reason);
      }
    }
  }

  public void refuseInput(Path file, String option) {
    if (isInput(file)) {
      throw new InputException(file + ": this is an input, and " + option + " would replace it");
    }
  }

  /** A result may replace the one that it began from, so the starting points do not count. */
  private boolean isInput(Path file) {
    List<ArgSpec> inputs = new ArrayList<>(command.positionalParameters());
    for (String name : INPUTS) {
      if (command.findOption(name) != null) {
        inputs.add(command.findOption(name));
      }
    }
    return Files.exists(file)
        && inputs.stream()
            .flatMap(input -> input.stringValues().stream())
            .anyMatch(name -> isSame(file, name));
  }

  private static boolean isSame(Path file, String name) {
    try {
      return Files.isSameFile(file, Path.of(name));
    } catch (IOException | InvalidPathException e) {
      return false; // Such as grid:NAME, or a missing file, which its reader reports.
    }
  }

  public void write(Report report, PrintWriter out) {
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
      // Names come from files, and must not steer the terminal.
      String text = Place.printable(line.text());
      out.println(line.label() + " ".repeat(width + 2 - line.label().length()) + text);
    }
  }
}
