package org.matchgrid.cli.internal.match;

import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.core.BlockForm;
import org.matchgrid.core.BlockFormOptions;
import org.matchgrid.core.BlockForms;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code blocks} command. */
@Command(
    name = "blocks",
    description =
        "Finds the structural rank, the block triangular form, and the over- and underdetermined"
            + " rows and columns.",
    footer = {"%nExample:", "  matchgrid blocks docs/examples/singular.mtx --out triangular.mtx"})
public final class BlocksCommand extends SolveCommand {
  @Parameters(
      paramLabel = "FILE",
      description = "A matrix file, - for standard input, or grid:NAME.")
  private String file;

  @Option(names = "--keep-zeros", description = "Count stored zeros as entries.")
  private boolean keepZeros;

  @Override
  protected Report solve(Session session) {
    BlockFormOptions options = BlockFormOptions.defaults().withKeepZeros(keepZeros);
    Input input = session.sparse(file, Purpose.MATRIX);
    BlockForm form = session.solve(run -> BlockForms.decompose(input.matrix(), options, run));
    return new BlocksReport(input, form).fill(session.report("blocks"));
  }
}
