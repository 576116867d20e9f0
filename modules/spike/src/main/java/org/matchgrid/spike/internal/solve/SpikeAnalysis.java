package org.matchgrid.spike.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.internal.model.Factors;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.partition.internal.graph.Orders;
import org.matchgrid.spike.Analysis;
import org.matchgrid.spike.Factorization;
import org.matchgrid.spike.Ordering;
import org.matchgrid.spike.SolveOptions;
import org.matchgrid.spike.internal.graph.TimeUp;
import org.matchgrid.spike.internal.lu.FrontTree;
import org.matchgrid.spike.internal.order.Layout;
import org.matchgrid.spike.internal.order.Layouts;

/** The implementation of {@link Analysis}: match and scale, lay out, and plan each block's LU. */
public final class SpikeAnalysis implements Analysis {
  /** The pattern of a diagonal block, and its plan unless the time ran out. */
  private record Plan(int[] start, int[] column, @Nullable FrontTree tree) {}

  private final SolveOptions options;
  private final RunOptions run;
  private final Pivoting pivoting;
  private final Layouts.Choice choice;
  private final Plan[] plans;
  private final double coverRate;
  private final RunCosts costs;

  /** Analyses a matrix. */
  public SpikeAnalysis(EntrySource source, SolveOptions options, RunOptions run) {
    RowBlock matrix = RowBlock.of(Inputs.square(source, "matrix"));
    Control control = new Control(run);
    this.options = options;
    this.run = run;
    pivoting = Pivoting.of(matrix, options, control);
    choice =
        Layouts.choose(pivoting.apply(matrix, Orders.natural(matrix.rows())), options, control);
    Layout layout = choice.layout();
    Splitting splitting = new Splitting(pivoting.apply(matrix, layout.order()), layout);
    Plan[] planned = new Plan[layout.blocks()];
    control.parallel(
        planned.length,
        k -> planned[k] = plan(splitting.diagonal(k), layout.tipsWithin(k), control));
    plans = planned;
    coverRate = splitting.coverRate();
    costs = control.costs();
  }

  private static Plan plan(RowBlock diagonal, int[] tips, Control control) {
    try {
      TimeUp.check(control);
      return new Plan(diagonal.start(), diagonal.column(), FrontTree.of(diagonal, tips, control));
    } catch (TimeUp stopped) {
      return new Plan(diagonal.start(), diagonal.column(), null);
    }
  }

  @Override
  public Factorization factor(EntrySource matrix) {
    return factor(matrix, matrix, run);
  }

  @Override
  public Factorization factor(EntrySource matrix, EntrySource preconditioner) {
    return factor(matrix, preconditioner, run);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // One source given twice is read and reordered once.
  public Factorization factor(EntrySource matrix, EntrySource preconditioner, RunOptions running) {
    Layout layout = layout();
    int n = layout.order().length;
    RowBlock original = Inputs.square(matrix, "matrix", n);
    Control control = new Control(running);
    pivoting.checkRegular(original, "matrix", control);
    RowBlock system = pivoting.apply(original, layout.order());
    RowBlock near = system;
    if (preconditioner != matrix) {
      near = Inputs.square(preconditioner, "preconditioner", n);
      pivoting.checkRegular(near, "preconditioner", control);
      near = pivoting.apply(near, layout.order());
    }
    Splitting splitting = new Splitting(near, layout);
    List<DiagonalBlock> blocks =
        IntStream.range(0, layout.blocks()).mapToObj(k -> block(k, system, splitting)).toList();
    return new SpikeFactorization(this, original, blocks, splitting.coverRate(), running, control);
  }

  private DiagonalBlock block(int k, RowBlock system, Splitting splitting) {
    RowBlock diagonal = splitting.diagonal(k);
    boolean samePattern =
        Arrays.equals(diagonal.start(), plans[k].start())
            && Arrays.equals(diagonal.column(), plans[k].column());
    return new DiagonalBlock(
        system.slice(layout().blockStart()[k], layout().blockStart()[k + 1]),
        diagonal,
        splitting.coupling(k),
        samePattern ? plans[k].tree() : null);
  }

  SolveOptions options() {
    return options;
  }

  Pivoting pivoting() {
    return pivoting;
  }

  Layout layout() {
    return choice.layout();
  }

  @Override
  public Ordering ordering() {
    return choice.ordering();
  }

  @Override
  public int[] rowOrder() {
    return pivoting.rowOrder(layout().order());
  }

  @Override
  public int[] columnOrder() {
    return layout().order().clone();
  }

  @Override
  public int[] blockBoundaries() {
    return layout().blockStart().clone();
  }

  @Override
  public int[] tips() {
    return layout().tips();
  }

  @Override
  public Scaling scaling() {
    return new Factors(pivoting.rowFactors(), pivoting.columnFactors());
  }

  @Override
  public double coverRate() {
    return coverRate;
  }

  @Override
  public RunCosts report() {
    return costs;
  }
}
