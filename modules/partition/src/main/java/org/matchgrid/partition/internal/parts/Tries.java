package org.matchgrid.partition.internal.parts;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;

/** Runs independent tries and keeps the best, which is the same wherever they ran. */
public final class Tries {
  private Tries() {}

  /** Runs the tries on the engine of the control's options. The first runs even without time. */
  public static BlockSet.Outcome<Candidate> best(Problem problem, int tries, Control control) {
    BlockEngine engine = BlockEngine.of(control.remaining());
    if (engine.isLocal()) {
      Candidate best = onThreads(problem, tries, control);
      return new BlockSet.Outcome<>(best, control.costs());
    }
    int lanes =
        Math.min(tries, engine.members() * Math.min(control.threads(), GridTries.MOST_LANES));
    List<GridTries.Lane> blocks =
        IntStream.range(0, lanes).mapToObj(lane -> new GridTries.Lane(lane, problem)).toList();
    RunCosts preparation = control.costs();
    try (BlockSet<GridTries.Lane> stored = engine.store(blocks)) {
      BlockSet.Outcome<Candidate> outcome =
          stored.run(new GridTries(tries, lanes), control.remaining());
      return new BlockSet.Outcome<>(outcome.value(), preparation.plus(outcome.costs()));
    }
  }

  private static Candidate onThreads(Problem problem, int tries, Control control) {
    AtomicReference<Candidate> best = new AtomicReference<>(Candidate.NONE);
    AtomicLong next = new AtomicLong();
    control.parallel(
        Math.min(tries, control.threads()),
        thread -> {
          long number = next.getAndIncrement();
          while (number < tries && (number == 0 || !control.shouldStop())) {
            control.progress("tries", number, tries);
            best.accumulateAndGet(
                Candidate.find(problem, (int) number, control), Candidate::better);
            number = next.getAndIncrement();
          }
        });
    return Objects.requireNonNull(best.get());
  }
}
