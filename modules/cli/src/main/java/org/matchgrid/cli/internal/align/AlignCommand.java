package org.matchgrid.cli.internal.align;

import org.jspecify.annotations.Nullable;
import org.matchgrid.align.AlignOptions;
import org.matchgrid.align.Alignment;
import org.matchgrid.align.Alignments;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.run.SolveCommand;
import org.matchgrid.io.internal.report.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code align} command. */
@Command(
    name = "align",
    description = "Maps the nodes of one network onto another so that many edges are conserved.",
    footer = {
      "%nExample:",
      "  matchgrid align docs/examples/network-a.el docs/examples/network-b.el --out pairs.csv"
    })
public final class AlignCommand extends SolveCommand {
  private static final AlignOptions DEFAULTS = AlignOptions.defaults();

  @Parameters(index = "0", paramLabel = "A", description = "An edge list or adjacency matrix.")
  private String firstFile;

  @Parameters(index = "1", paramLabel = "B", description = "The network to map it onto.")
  private String secondFile;

  @Option(
      names = "--prior",
      paramLabel = "FILE",
      description = "Known likeness: lines of a node of A, a node of B and a score; or a matrix.")
  private @Nullable String priorFile;

  @Option(
      names = "--components",
      paramLabel = "N",
      description =
          "Singular components of the prior that enter the similarity (default: ${DEFAULT-VALUE}).")
  private int components = DEFAULTS.priorComponents();

  @Option(
      names = "--alpha",
      paramLabel = "X",
      description =
          "Weight of the edges against the prior, from 0 to 1 (default: ${DEFAULT-VALUE}).")
  private double alpha = DEFAULTS.alpha();

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Steps that similarity spreads along the edges (default: ${DEFAULT-VALUE}).")
  private int iterations = DEFAULTS.iterations();

  @Option(
      names = "--gap",
      paramLabel = "X",
      description =
          "Share of the best total similarity that may be missed; 0 asks for a proof (default: 0 for"
              + " small networks, else a small gap).")
  private @Nullable Double gap;

  @Option(names = "--no-refine", description = "Stop at the matching of the similarity.")
  private boolean noRefine;

  @Option(
      names = "--passes",
      paramLabel = "N",
      description =
          "Most passes of refinement, each twice as long as the last (default: ${DEFAULT-VALUE}).")
  private int passes = DEFAULTS.passes();

  @Override
  protected Report solve(Session session) {
    AlignOptions flags = flags();
    NetworkInput first = NetworkInput.read(session, firstFile);
    NetworkInput second = NetworkInput.read(session, secondFile);
    PriorInput prior =
        priorFile == null ? null : PriorInput.read(session, priorFile, first, second);
    AlignOptions options = prior == null ? flags : flags.withPrior(prior.scores());
    Alignment alignment =
        session.solve(run -> Alignments.align(first.network(), second.network(), options, run));
    Report report = session.report("align");
    if (prior != null) {
      prior.describe(report);
    }
    return new AlignReport(first.network(), second.network(), alignment).fill(report, options);
  }

  private AlignOptions flags() {
    AlignOptions options =
        DEFAULTS
            .withAlpha(alpha)
            .withIterations(iterations)
            .withPriorComponents(components)
            .withRefine(!noRefine)
            .withPasses(passes);
    return gap == null ? options : options.withGap(gap);
  }
}
