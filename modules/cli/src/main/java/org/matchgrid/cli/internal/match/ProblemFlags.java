package org.matchgrid.cli.internal.match;

import org.jspecify.annotations.Nullable;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Method;
import org.matchgrid.core.Objective;
import picocli.CommandLine.Option;

/** The options that say which matching is wanted, for {@code match} and for the job jar. */
public final class ProblemFlags {
  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "product (default), sum, bottleneck or cardinality.")
  private @Nullable Objective objective;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = {
        "For product and sum: exact (default), auction, heavy, half or greedy.",
        "For cardinality: auto (default), graft, push-relabel, pothen-fan or hopcroft-karp."
      })
  private @Nullable Method method;

  @Option(
      names = "--equilibrate",
      description = "First divide each row, then each column, by its largest magnitude.")
  private boolean equilibrate;

  @Option(
      names = "--symmetric",
      description = "Keep a symmetric matrix so: one scaling vector, and 1x1 and 2x2 pivots.")
  private boolean symmetric;

  @Option(names = "--keep-zeros", description = "Let stored zeros be matched.")
  private boolean keepZeros;

  public MatchOptions options(Method unlessGiven) {
    MatchOptions options =
        MatchOptions.defaults()
            .withMethod(method != null ? method : unlessGiven)
            .withSymmetric(symmetric)
            .withEquilibrate(equilibrate)
            .withKeepZeros(keepZeros);
    return objective == null ? options : options.withObjective(objective);
  }
}
