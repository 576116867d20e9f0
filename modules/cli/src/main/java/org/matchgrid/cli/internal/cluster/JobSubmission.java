package org.matchgrid.cli.internal.cluster;

import java.util.function.Supplier;
import org.matchgrid.cli.internal.input.InputFlags;
import org.matchgrid.cli.internal.match.ProblemFlags;
import org.matchgrid.cli.internal.run.EnumConverter;
import org.matchgrid.cli.internal.run.RunFlags;
import org.matchgrid.cli.internal.site.Feed;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.Method;
import org.matchgrid.grid.MatchGrid;
import org.matchgrid.io.Purpose;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The arguments of the job jar. Its failures are thrown, as the process is not ours to end. */
@Command(name = "matchgrid-job.jar")
public final class JobSubmission {
  @Parameters(paramLabel = "FILE", description = "A matrix file or grid:NAME.")
  private String file;

  @Mixin private ProblemFlags problem;
  @Mixin private RunFlags run;
  @Mixin private InputFlags input;

  private JobSubmission() {}

  /** Submits the match that the arguments describe; the command line's own name overrides ours. */
  public static void run(Supplier<MatchGrid> cluster, String... arguments) {
    JobSubmission job = new JobSubmission();
    CommandLine line = new CommandLine(job).setExpandAtFiles(false);
    EnumConverter.register(line);
    line.parseArgs(arguments);
    job.submit(cluster.get());
  }

  private void submit(MatchGrid grid) {
    EntrySource matrix =
        file.startsWith(Site.STORED)
            ? grid.matrix(file.substring(Site.STORED.length()))
            : Feed.open(file, input.options(Purpose.MATRIX)).input().matrix();
    grid.submit("match", matrix, problem.options(Method.AUTO), run.options());
  }
}
