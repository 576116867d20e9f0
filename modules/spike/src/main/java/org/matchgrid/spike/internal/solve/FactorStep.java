package org.matchgrid.spike.internal.solve;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Allowance;
import org.matchgrid.spike.internal.graph.TimeUp;

/** Factors each block where it lies, and collects the tips of the spikes if they are wanted. */
final class FactorStep implements Superstep<DiagonalBlock, FactorStep.Reply> {
  private static final long serialVersionUID = 1;

  /** The spike tips of one block, whose first tip has this number. */
  record Tips(int first, RowBlock rows) implements Serializable {}

  /** What some blocks came to; {@code complete} is false if one ran out of time. */
  record Reply(boolean complete, List<Tips> spikeTips, long entries, int perturbedPivots)
      implements Serializable {}

  private final boolean gather;

  /** The coordinator's threads and listener, unless this step has crossed the network. */
  private final transient @Nullable RunOptions run;

  private final Allowance time;

  FactorStep(boolean gather, Control control) {
    this.gather = gather;
    run = control.remaining();
    time = Allowance.of(control);
  }

  @Override
  public void update(Replica replica) {
    if (run == null) {
      time.start(replica);
    } else {
      time.start(replica, run);
    }
  }

  @Override
  public boolean isLong() {
    return true;
  }

  @Override
  public Reply visit(DiagonalBlock block, Replica replica) {
    Control control = time.control(replica);
    List<Tips> spikeTips = new ArrayList<>();
    try {
      BlockFactors factors = block.factors(control);
      if (gather) {
        spikeTips.add(new Tips(block.coupling().firstTip(), factors.spikeTips(control)));
      }
      return new Reply(true, spikeTips, factors.lu().entries(), factors.lu().perturbedPivots());
    } catch (TimeUp stopped) {
      return new Reply(false, spikeTips, 0, 0);
    }
  }

  @Override
  public Reply merge(Reply left, Reply right) {
    left.spikeTips().addAll(right.spikeTips());
    return new Reply(
        left.complete() && right.complete(),
        left.spikeTips(),
        left.entries() + right.entries(),
        left.perturbedPivots() + right.perturbedPivots());
  }
}
