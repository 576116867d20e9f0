package org.matchgrid.cli.internal.run;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.output.OutputFlags;
import org.matchgrid.cli.internal.output.ProgressLine;
import org.matchgrid.cli.internal.site.Placement;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.RunOptions;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every solving command does around its own work: options, times, output, exit status. */
public abstract class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private OutputFlags output;
  @Mixin private RunFlags run;
  @Mixin private Placement placement;
  @Mixin private InputFlags input;

  /** Reads through the session, solves through it, and fills in the report that it starts. */
  protected abstract Report solve(Session session);

  /** Refuses a file that one of the command's own options would write over an input. */
  protected final void refuseInput(Path file, String option) {
    output.refuseInput(file, option);
  }

  @Override
  public final Integer call() {
    output.check();
    RunOptions options = run.options();
    int repeat = run.repeat();
    try (Site site = placement.open()) {
      Session session;
      Report report;
      try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr())) {
        session = new Session(input, site, options.withListener(progress), repeat);
        report = solve(session);
      }
      session.addCosts(report);
      output.write(report, spec.commandLine().getOut());
      spec.commandLine().getOut().flush();
      return session.exitStatus();
    }
  }
}
