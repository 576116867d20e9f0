package org.matchgrid.cli.internal.match;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.AuctionOptions;
import org.matchgrid.core.EpsilonSchedule;
import picocli.CommandLine.Option;

/** The options of {@code match} that say how an auction bids. */
final class AuctionFlags {
  @Option(
      names = "--schedule",
      paramLabel = "NAME",
      description = "The auction's epsilon: scaling (default), fixed, linear or adaptive.")
  private @Nullable EpsilonSchedule schedule;

  @Option(
      names = "--tolerance",
      paramLabel = "X",
      description = "The relative gap at which the auction ends (default: 0.001).")
  private @Nullable Double tolerance;

  @Option(
      names = "--epsilon",
      paramLabel = "X",
      description = "The first epsilon, as a share of the range of the weights.")
  private @Nullable Double epsilon;

  @Option(
      names = "--epsilon-step",
      paramLabel = "X",
      description = "What the linear schedule adds to epsilon each round.")
  private @Nullable Double step;

  @Option(
      names = "--epsilon-factor",
      paramLabel = "X",
      description = "What scaling divides epsilon by, and adaptive multiplies it by.")
  private @Nullable Double factor;

  @Option(
      names = "--max-rounds",
      paramLabel = "N",
      description = "The most rounds of bids (default: no limit).")
  private @Nullable Long maxRounds;

  @Option(
      names = "--matched-share",
      paramLabel = "X",
      description =
          "The share of a largest matching's pairs that is enough for the auction (default: 1).")
  private @Nullable Double share;

  boolean anyGiven() {
    return Stream.<@Nullable Object>of(schedule, tolerance, epsilon, step, factor, maxRounds, share)
        .anyMatch(Objects::nonNull);
  }

  AuctionOptions options() {
    AuctionOptions options = AuctionOptions.defaults();
    options = schedule == null ? options : options.withSchedule(schedule);
    options = tolerance == null ? options : options.withTolerance(tolerance);
    options = epsilon == null ? options : options.withEpsilon(epsilon);
    options = step == null ? options : options.withStep(step);
    options = factor == null ? options : options.withFactor(factor);
    options = maxRounds == null ? options : options.withMaxRounds(maxRounds);
    return share == null ? options : options.withMatchedShare(share);
  }
}
