package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.Solution;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.internal.order.Layout;
import org.matchgrid.spike.internal.solve.Bicgstab.Iterate;

/**
 * The implementation of {@link Factorization}. It moves vectors into the reordered, scaled system
 * and back, and judges each solution against the matrix as it was given.
 */
final class SpikeFactorization implements Factorization {
  /** The iteration aims below the tolerance, as scaling back rounds the solution once more. */
  private static final double MARGIN = 0.9;

  private final SpikeAnalysis analysis;
  private final RowBlock original;
  private final double coverRate;
  private final RunOptions run;
  private final BlockSet<DiagonalBlock> stored;
  private final FactorProgram.Factored factored;
  private final RunCosts costs;
  private volatile boolean closed;

  /** Stores the blocks in the engine and factors them, on a clock that is already running. */
  SpikeFactorization(
      SpikeAnalysis analysis,
      RowBlock original,
      List<DiagonalBlock> blocks,
      double coverRate,
      RunOptions run,
      Control control) {
    this.analysis = analysis;
    this.original = original;
    this.coverRate = coverRate;
    this.run = run;
    Layout layout = analysis.layout();
    FactorProgram program =
        new FactorProgram(
            analysis.options().reducedSolver(),
            Arrays.stream(layout.tips()).map(tip -> layout.couplingOfPlace()[tip]).toArray(),
            blocks.stream().mapToLong(block -> block.coupling().mostEntries()).sum());
    RunCosts splitting = control.costs();
    stored = BlockEngine.of(run).store(blocks);
    try {
      BlockSet.Outcome<FactorProgram.Factored> outcome = stored.run(program, control.remaining());
      factored = outcome.value();
      costs = splitting.plus(outcome.costs()).plus(stopped(factored.reduced() == null));
    } catch (RuntimeException | Error failure) {
      stored.close();
      throw failure;
    }
  }

  private static RunCosts stopped(boolean stopped) {
    return new RunCosts(stopped, 0, 0, 0, 0, 0);
  }

  @Override
  public Solution solve(double[] rightHandSide) {
    return solve(rightHandSide, new double[original.rows()], run);
  }

  @Override
  public Solution solve(double[] rightHandSide, double[] start) {
    return solve(rightHandSide, start, run);
  }

  @Override
  public Solution solve(double[] side, double[] start, RunOptions running) {
    if (closed) {
      throw new IllegalStateException("the factorisation has been closed");
    }
    Inputs.checkVector(side, "right-hand side", original.rows());
    Inputs.checkVector(start, "start vector", original.rows());
    Control control = new Control(running);
    if (Residuals.length(side) == 0) {
      return judge(new Iterate(new double[side.length], new double[] {0}, 0), 0, control.costs());
    }
    double atStart = Residuals.relative(original, start, side);
    Iterate unmoved = new Iterate(start.clone(), new double[] {atStart}, 0);
    ReducedSystem reduced = factored.reduced();
    if (reduced == null || atStart <= analysis.options().tolerance()) {
      return judge(unmoved, atStart, control.costs().plus(stopped(reduced == null)));
    }
    Frame frame = Frame.of(analysis.pivoting(), analysis.layout().order(), side);
    SolveOptions options = analysis.options();
    SolveProgram program =
        new SolveProgram(
            reduced,
            frame.side(),
            Double.isFinite(atStart) ? frame.into(start) : new double[side.length],
            frame.weights(),
            MARGIN * options.tolerance(),
            options.maxIterations());
    RunCosts preparing = control.costs();
    BlockSet.Outcome<Iterate> outcome = stored.run(program, control.remaining());
    Iterate last = outcome.value();
    double[] x = frame.outOf(last.x());
    double reached = Residuals.relative(original, x, side);
    return judge(
        new Iterate(reached < atStart ? x : unmoved.x(), last.history(), last.restarts()),
        Math.min(reached, atStart),
        preparing.plus(withoutLoad(outcome.costs())));
  }

  /** The factorisation has reported the time that storing the blocks took. */
  private static RunCosts withoutLoad(RunCosts all) {
    return new RunCosts(
        all.stoppedAtTimeLimit(),
        all.solveSeconds(),
        0,
        all.supersteps(),
        all.coreEntries(),
        all.bytesSent());
  }

  private Solution judge(Iterate iterate, double residual, RunCosts spent) {
    boolean converged = residual <= analysis.options().tolerance();
    List<String> advice =
        converged
            ? List.of()
            : Advice.of(analysis, this, iterate.history().length - 1, residual, spent);
    return new SolutionResult(iterate, converged, residual, coverRate, advice, spent);
  }

  @Override
  public double coverRate() {
    return coverRate;
  }

  @Override
  public long factorEntries() {
    return factored.entries();
  }

  @Override
  public int perturbedPivots() {
    return factored.perturbedPivots();
  }

  @Override
  public RunCosts report() {
    return costs;
  }

  @Override
  public synchronized void close() {
    if (!closed) {
      closed = true;
      stored.close();
    }
  }
}
