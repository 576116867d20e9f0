package org.matchgrid.cli.internal.run;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import picocli.CommandLine.Option;

/** The options that say how any solve runs. */
public final class RunFlags {
  @Option(names = "--threads", paramLabel = "N", description = "Threads to use (default: all).")
  private @Nullable Integer threads;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop then, return the best so far and exit with status 3.")
  private @Nullable Double timeLimit;

  @Option(names = "--seed", paramLabel = "S", description = "Seeds random choices (default: 1).")
  private long seed = 1;

  @Option(
      names = "--repeat",
      paramLabel = "N",
      description = "Solve N times from scratch and report the fastest.")
  private int repeat = 1;

  public RunOptions options() {
    RunOptions options = RunOptions.defaults().withSeed(seed);
    if (threads != null) {
      options = options.withThreads(threads);
    }
    if (timeLimit != null) {
      if (timeLimit.isNaN() || timeLimit < 0) {
        throw new InputException("--time-limit must be 0 or more seconds, not " + timeLimit);
      }
      options = options.withTimeLimit(Duration.ofNanos((long) (timeLimit * 1e9)));
    }
    return options;
  }

  int repeat() {
    if (repeat < 1) {
      throw new InputException("--repeat must be at least 1, not " + repeat);
    }
    return repeat;
  }
}
