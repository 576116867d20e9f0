package org.matchgrid.core;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * How a solve runs, whatever it computes. Immutable: each {@code with} method returns a copy.
 *
 * <p>A solve that reaches its time limit returns what it has, marked in its {@link RunReport}. A
 * solve whose thread is interrupted throws {@link java.util.concurrent.CancellationException} and
 * leaves the interrupt flag set.
 */
public final class RunOptions {
  private int threads = Runtime.getRuntime().availableProcessors();
  private long seed = 1;
  private @Nullable Duration timeLimit;
  private ProgressListener listener = (phase, done, total) -> {};
  private Engine engine = Engine.inProcess();
  private long coreLimit = -1;

  private RunOptions() {}

  /** Returns the defaults: in this process, on all processors, with seed 1 and no time limit. */
  public static RunOptions defaults() {
    return new RunOptions();
  }

  /** Sets the number of threads, at least 1. */
  public RunOptions withThreads(int threads) {
    if (threads < 1) {
      throw new InputException("the number of threads must be at least 1, not " + threads);
    }
    RunOptions copy = copy();
    copy.threads = threads;
    return copy;
  }

  /** Sets the seed of all random choices. */
  public RunOptions withSeed(long seed) {
    RunOptions copy = copy();
    copy.seed = seed;
    return copy;
  }

  /** Sets the time after which a solve returns the best that it has. */
  public RunOptions withTimeLimit(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new InputException("the time limit must not be negative");
    }
    RunOptions copy = copy();
    copy.timeLimit = timeLimit;
    return copy;
  }

  /** Sets who hears of progress. */
  public RunOptions withListener(ProgressListener listener) {
    RunOptions copy = copy();
    copy.listener = listener;
    return copy;
  }

  /** Sets where the solve runs. */
  public RunOptions withEngine(Engine engine) {
    RunOptions copy = copy();
    copy.engine = engine;
    return copy;
  }

  /**
   * Sets the most entries that one member of a grid may gather. With 0 only distributed rounds run.
   * The default is what the coordinator's heap allows.
   */
  public RunOptions withCoreLimit(long entries) {
    if (entries < 0) {
      throw new InputException("the core limit must not be negative, as " + entries + " is");
    }
    RunOptions copy = copy();
    copy.coreLimit = entries;
    return copy;
  }

  /** Returns the number of threads. */
  public int threads() {
    return threads;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns the time limit, if there is one. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns who hears of progress. */
  public ProgressListener listener() {
    return listener;
  }

  /** Returns where the solve runs. */
  public Engine engine() {
    return engine;
  }

  /** Returns the core limit, if one was set. */
  public OptionalLong coreLimit() {
    return coreLimit < 0 ? OptionalLong.empty() : OptionalLong.of(coreLimit);
  }

  private RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.threads = threads;
    copy.seed = seed;
    copy.timeLimit = timeLimit;
    copy.listener = listener;
    copy.engine = engine;
    copy.coreLimit = coreLimit;
    return copy;
  }
}
