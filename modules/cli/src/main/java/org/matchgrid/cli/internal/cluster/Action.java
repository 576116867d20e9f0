package org.matchgrid.cli.internal.cluster;

import java.util.List;
import java.util.concurrent.Callable;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.output.OutputFlags;
import org.matchgrid.cli.internal.site.ClusterFlags;
import org.matchgrid.grid.internal.HazelcastGrid;
import org.matchgrid.grid.internal.node.Connection;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every subcommand of {@code grid} does around its own work. */
abstract class Action implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private ClusterFlags cluster;
  @Mixin private OutputFlags output;

  /** Refuses, before any work, files that the report could not fill. */
  void check(OutputFlags files) {
    files.refuse(List.of("csv", "mtx", "svg"), spec.qualifiedName() + " writes .json or .html");
  }

  abstract Report act(HazelcastGrid grid);

  /** Runs once the report is safely written, and returns the exit status. */
  int finish(HazelcastGrid grid, Report report) {
    return ExitStatus.DONE;
  }

  @Override
  public final Integer call() {
    output.check();
    check(output);
    try (Connection connection = cluster.connect()) {
      Report report = act(connection.grid());
      output.write(report, spec.commandLine().getOut());
      return finish(connection.grid(), report);
    }
  }
}
