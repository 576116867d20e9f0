package org.matchgrid.cli.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.site.Placement;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.layout.Selection;
import org.matchgrid.io.internal.report.Report;

/** One run of a command: reads its inputs, runs its solve, and keeps the times. */
public final class Session {
  private final InputFlags inputFlags;
  private final Site site;
  private final RunOptions options;
  private final int repeat;
  private final List<Report.Line> inputs = new ArrayList<>();
  private double readSeconds;
  private double loadSeconds;
  private RunReport costs = RunCosts.NONE;
  private boolean rejected;

  Session(InputFlags inputFlags, Site site, RunOptions options, int repeat) {
    this.inputFlags = inputFlags;
    this.site = site;
    this.options = site.apply(options);
    this.repeat = repeat;
  }

  /** Returns a session that only reads files into this process. */
  public static Session reading(InputFlags inputFlags) {
    return new Session(inputFlags, new Placement().open(), RunOptions.defaults(), 1);
  }

  /** Has the solver compiled while a file is read, if it is to run in this process. */
  public void rehearse(Rehearsal rehearsal, String file) {
    if (site.gridDescription().isEmpty()) {
      Rehearser.play(rehearsal, file);
    }
  }

  /** Reads a file into this process. */
  public LocalInput read(String file, Purpose purpose) {
    return read(file, purpose, given -> site.read(file, given));
  }

  /** Does the same with a reader of its own, which gets the options that the user gave. */
  public LocalInput read(String file, Purpose purpose, Function<ReadOptions, LocalInput> reader) {
    long started = System.nanoTime();
    LocalInput read = reader.apply(inputFlags.options(purpose));
    readSeconds += (System.nanoTime() - started) / 1e9;
    inputs.add(new Report.Line("input", file + ": " + read.description()));
    return read;
  }

  /** Runs a reader of files that hold no matrix, which gets the options that the user gave. */
  public <T> T reading(Function<ReadOptions, T> reader) {
    long started = System.nanoTime();
    T read = reader.apply(inputFlags.options(Purpose.POINTS));
    readSeconds += (System.nanoTime() - started) / 1e9;
    return read;
  }

  /** Adds a line on how inputs were understood together. */
  public void noteInput(String files, String words) {
    inputs.add(new Report.Line("input", files + ": " + words));
  }

  /** Returns whether the user has chosen the columns of the inputs by their places. */
  public boolean namesColumnsByNumber() {
    List<String> columns = inputFlags.options(Purpose.POINTS).columns();
    return !columns.isEmpty() && !Selection.hasHeadings(columns);
  }

  /** Makes a sparse matrix ready where the solve runs; on a grid it is loaded there, once. */
  public Input sparse(String file, Purpose purpose) {
    Site.Placed placed = site.place(file, inputFlags.options(purpose));
    readSeconds += placed.readSeconds();
    loadSeconds += placed.loadSeconds();
    inputs.add(new Report.Line("input", file + ": " + placed.description()));
    return placed.input();
  }

  /** Runs a solve as often as {@code --repeat} says, and returns the fastest run's result. */
  public <R extends Result> R solve(Function<RunOptions, R> solver) {
    Rehearser.end();
    R fastest = solver.apply(options);
    for (int run = 1; run < repeat; run++) {
      Lull.await();
      R result = solver.apply(options);
      if (result.report().solveSeconds() < fastest.report().solveSeconds()) {
        fastest = result;
      }
    }
    costs = fastest.report();
    loadSeconds += costs.loadSeconds();
    return fastest;
  }

  /** Marks a result that is reported but not good, such as a solve that did not converge. */
  public void reject() {
    rejected = true;
  }

  int exitStatus() {
    if (costs.stoppedAtTimeLimit()) {
      return ExitStatus.TIME_LIMIT;
    }
    return rejected ? ExitStatus.REJECTED : ExitStatus.DONE;
  }

  /** Starts a command's report with what was understood of each input. */
  public Report report(String command) {
    Report report = new Report(command);
    inputs.forEach(line -> report.line(line.label(), line.text()));
    return report;
  }

  /** Ends a report with the times. */
  void addCosts(Report report) {
    Map<String, Object> seconds = new LinkedHashMap<>();
    seconds.put("read", readSeconds);
    seconds.put("load", loadSeconds);
    seconds.put("solve", costs.solveSeconds());
    report.field("inputs", inputs.stream().map(Report.Line::text).toList());
    report.field("stoppedAtTimeLimit", costs.stoppedAtTimeLimit()).field("seconds", seconds);
    String time = "read " + Words.seconds(readSeconds);
    Optional<String> grid = site.gridDescription();
    if (grid.isPresent()) {
      report.field("supersteps", costs.supersteps()).field("coreEntries", costs.coreEntries());
      report.field("bytesSent", costs.bytesSent()).field("busiestShare", costs.busiestShare());
      long percent = Math.round(100 * costs.busiestShare());
      report.line(
          "grid",
          grid.get()
              + ", "
              + Words.count(costs.supersteps(), "superstep")
              + ", "
              + Words.count(costs.coreEntries(), "entry", "entries")
              + " gathered"
              + (percent == 0 ? "" : ", the busiest member scanned " + percent + "%"));
      time += ", load " + Words.seconds(loadSeconds);
    }
    time += ", solve " + Words.seconds(costs.solveSeconds());
    report.line("time", costs.stoppedAtTimeLimit() ? time + " (stopped at the time limit)" : time);
  }
}
