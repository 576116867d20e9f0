package org.matchgrid.core.internal.runtime;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Shape;

/**
 * All rows of one problem, wherever they are, so that a pass over them is written once.
 *
 * @param sign what a cell is multiplied by to give its weight
 * @param whole all rows, if they are in this process
 * @param grid the blocks, if they are not
 */
public record Spread(
    Shape shape,
    double sign,
    Control control,
    @Nullable Rows whole,
    @Nullable Coordinator<? extends Rows> grid) {

  /** The numbers that a task reads, about: enough to pay for waking a thread. */
  public static final int TASK_WORK = 1 << 17;

  /** Fewer rows would not fill a group, or pay for a task's room for a dense row. */
  public static final int LEAST_TASK_ROWS = 16;

  /** The most entries that a solve in one process gathers or copies where it could do without. */
  public static final long MOST_GATHERED =
      Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 128);

  /** Returns rows in this process whose cells, times a sign, are weights. */
  public static Spread local(Rows whole, double sign, Control control) {
    return new Spread(Shape.of(List.of(whole)), sign, control, whole, null);
  }

  /** Returns blocks on a grid. Sparse ones must have been given their {@link Weighing}. */
  public static Spread onGrid(Coordinator<? extends Rows> grid, Shape shape, double sign) {
    return new Spread(shape, sign, grid.control(), null, grid);
  }

  public int rows() {
    return shape.rows();
  }

  public int columns() {
    return shape.columns();
  }

  /** Returns the most entries that a solver must make do with. */
  public long coreLimit() {
    return grid == null ? Integer.MAX_VALUE : Math.min(grid.coreLimit(), Integer.MAX_VALUE / 4);
  }

  /** Returns the most entries that are worth gathering for a step that a solve can do without. */
  public long room() {
    return Math.min(coreLimit(), MOST_GATHERED);
  }

  /** Returns whether the entries are in one sparse matrix already. */
  public boolean isGathered() {
    return whole instanceof RowBlock;
  }

  /** Reports how many entries the solver holds. */
  public void gathered(long entries) {
    if (grid != null) {
      grid.gathered(entries);
    }
  }

  /** Runs a pass. The number of threads does not change how its findings are merged. */
  public <R extends Serializable> R read(Pass<R> pass) {
    if (grid != null) {
      return grid.superstep(new Step<>(pass, shape.work() > TASK_WORK / 64));
    }
    Rows block = Objects.requireNonNull(whole);
    Pass.Reader<R> reader = pass.open();
    long tasks = Math.min(rows() * shape.work() / TASK_WORK, rows() / LEAST_TASK_ROWS);
    int[] cuts = block.cuts((int) Math.max(1, Math.min(tasks, 1 << 10)));
    List<R> found = new ArrayList<>(Collections.nCopies(cuts.length - 1, null));
    control.parallel(
        block instanceof RowBlock stored ? stored.size() : Long.MAX_VALUE,
        found.size(),
        k -> {
          boolean skipped = pass.canStop(block) && control.shouldStop();
          found.set(k, reader.read(block, cuts[k], cuts[skipped ? k : k + 1]));
        });
    for (int gap = 1; gap < found.size(); gap *= 2) {
      for (int k = 0; k + gap < found.size(); k += 2 * gap) {
        found.set(k, pass.merge(found.get(k), found.get(k + gap)));
      }
    }
    return found.get(0);
  }

  /** A pass as a superstep. */
  private record Step<R extends Serializable>(Pass<R> pass, boolean isLong)
      implements Superstep<Rows, R> {
    @Override
    public void update(Replica replica) {
      replica.put(Pass.Reader.class, pass.open());
    }

    @Override
    @SuppressWarnings("unchecked") // This step's update has just stored the reader.
    public R visit(Rows block, Replica replica) {
      Pass.Reader<R> reader = replica.get(Pass.Reader.class);
      int first = block.firstRow();
      return reader.read(Weighing.view(block, replica), first, first + block.rows());
    }

    @Override
    public R merge(R left, R right) {
      return pass.merge(left, right);
    }
  }
}
