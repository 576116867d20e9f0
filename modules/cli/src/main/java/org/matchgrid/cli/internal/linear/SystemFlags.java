package org.matchgrid.cli.internal.linear;

import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.ReducedSolver;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.SubgraphMeasure;
import org.matchgrid.spike.SubgraphMethod;
import picocli.CommandLine.Option;

/** The options that say how {@code solve} reorders, factors and iterates. */
final class SystemFlags {
  private static final SolveOptions DEFAULTS = SolveOptions.defaults();

  @Option(
      names = "--parts",
      paramLabel = "P",
      description = "Diagonal blocks; 1 makes a direct solver (default: ${DEFAULT-VALUE}).")
  private int parts = DEFAULTS.parts();

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "The relative residual to reach (default: ${DEFAULT-VALUE}).")
  private double tolerance = DEFAULTS.tolerance();

  @Option(
      names = "--max-iterations",
      paramLabel = "N",
      description = "The most iterations for a right-hand side (default: ${DEFAULT-VALUE}).")
  private int maxIterations = DEFAULTS.maxIterations();

  @Option(names = "--no-matching", description = "Leave the diagonal as it is.")
  private boolean noMatching;

  @Option(names = "--no-scaling", description = "Leave rows and columns unscaled.")
  private boolean noScaling;

  @Option(
      names = "--ordering",
      paramLabel = "NAME",
      description = "auto (default), spectral, rcm, sloan, partition or none.")
  private Ordering ordering = DEFAULTS.ordering();

  @Option(
      names = "--coupling-size",
      paramLabel = "K",
      description = "The most rows and columns of a coupling block (default: ${DEFAULT-VALUE}).")
  private int couplingSize = DEFAULTS.couplingSize();

  @Option(
      names = "--no-dense-subgraphs",
      description = "Couple neighbouring blocks by their corners, without a search.")
  private boolean noDenseSubgraphs;

  @Option(
      names = "--subgraph-method",
      paramLabel = "NAME",
      description = "evolution (default), delete-min or first-fit.")
  private SubgraphMethod method = DEFAULTS.subgraphOptions().method();

  @Option(
      names = "--subgraph-measure",
      paramLabel = "NAME",
      description = "scalar-product (default), sum or max-entry.")
  private SubgraphMeasure measure = DEFAULTS.subgraphOptions().measure();

  @Option(
      names = "--reduced",
      paramLabel = "NAME",
      description = "How the reduced system is solved: direct (default) or bicgstab.")
  private ReducedSolver reducedSolver = DEFAULTS.reducedSolver();

  SolveOptions options() {
    return DEFAULTS
        .withParts(parts)
        .withTolerance(tolerance)
        .withMaxIterations(maxIterations)
        .withMatching(!noMatching)
        .withScaling(!noScaling)
        .withOrdering(ordering)
        .withCouplingSize(couplingSize)
        .withDenseSubgraphs(!noDenseSubgraphs)
        .withSubgraphOptions(DEFAULTS.subgraphOptions().withMethod(method).withMeasure(measure))
        .withReducedSolver(reducedSolver);
  }
}
