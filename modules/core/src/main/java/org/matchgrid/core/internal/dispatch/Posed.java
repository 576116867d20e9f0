package org.matchgrid.core.internal.dispatch;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.Cut;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Goal;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.Entries;
import org.matchgrid.core.internal.proof.Fault;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.CompressedMatrix;
import org.matchgrid.core.internal.sparse.DenseRows;
import org.matchgrid.core.internal.sparse.Rearranged;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Shape;
import org.matchgrid.core.internal.sparse.Vectors;
import org.matchgrid.core.internal.sparse.table.DenseTable;
import org.matchgrid.core.internal.sparse.table.FunctionTable;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.MaskedTable;
import org.matchgrid.core.internal.sparse.table.PointTable;
import org.matchgrid.core.internal.sparse.table.SparseTable;
import org.matchgrid.core.internal.sparse.table.Table;

/**
 * A user's problem with capacities as passes read it: without its forbidden pairs, perhaps with the
 * columns as rows, and for points in the order of their index. It takes flows there and back.
 */
final class Posed {
  /** A row with more pairs than this bids slowly. */
  private static final int MANY_PAIRS = 32;

  /** Points with no more allowed pairs a row than this are solved as sparse costs. */
  private static final int FEW_ENTRIES = 40;

  private static final int SAMPLED_ROWS = 16;

  /** Work on the rows, wherever they are. A grid sends it, so it is a record. */
  interface Task<T extends Serializable> extends Serializable {
    T run(Spread spread, Terms terms);
  }

  private final Table table;
  private final Terms terms;
  private final boolean turned;
  private final Control control;
  private final MaskedTable.@Nullable Indexed index;
  private RunCosts costs = RunCosts.NONE;

  Posed(Table given, Mask mask, Terms givenTerms, boolean turned, Control control) {
    this.turned = turned;
    this.control = control;
    Terms facing = turned ? givenTerms.transposed() : givenTerms;
    if (given instanceof DenseTable dense) {
      MaskedTable masked = new MaskedTable(dense, mask);
      masked = turned ? masked.transposed() : masked;
      index = masked.suitsIndex() ? masked.indexed(control::shouldStop) : null;
      table = gatheredIfSparse(index == null ? masked : index.table());
    } else {
      index = null;
      Table allowed = mask.isEmpty() ? given : given.without(mask);
      table = turned ? transposed(allowed) : allowed;
    }
    terms = index == null ? facing : facing.picked(index.rowOrder(), index.columnOrder());
  }

  /** Where a limit leaves few pairs of points, one pass finds them for all that follow. */
  private Table gatheredIfSparse(MaskedTable masked) {
    if (!(masked.table() instanceof PointTable)
        || !masked.mask().hasLimit()
        || !BlockEngine.of(control.remaining()).isLocal()) {
      return masked;
    }
    DenseRows whole = masked.whole();
    int stride = 1 + whole.rows() / SAMPLED_ROWS;
    long estimate = 0;
    for (int i = stride / 2; i < whole.rows(); i += stride) {
      estimate += stride * whole.census(i, i + 1).entries();
    }
    Spread spread = Spread.local(whole, 1, control);
    if (estimate > Math.min((long) FEW_ENTRIES * whole.rows(), spread.room())) {
      return masked;
    }
    // A sample can miss a crowd, so no row may take more than its share of the room.
    int most = (int) Math.max(1, spread.room() / Math.max(1, whole.rows()));
    double[] bars = Vectors.filled(whole.rows(), Double.NEGATIVE_INFINITY);
    RowBlock entries = Entries.above(spread, new double[whole.columns()], bars, most);
    boolean cut = control.stopped();
    for (int i = 0; i < whole.rows(); i++) {
      cut |= entries.start()[i + 1] - entries.start()[i] == most;
    }
    return cut ? masked : new SparseTable(CompressedMatrix.of(entries));
  }

  private static Table transposed(Table sparse) {
    return new SparseTable(CompressedMatrix.of(((RowBlock) sparse.whole()).transposed()));
  }

  /** Returns what some options forbid in a table. */
  static Mask mask(AssignOptions options, Table table) {
    return Mask.of(
        options.forbidBelow().orElse(Double.NEGATIVE_INFINITY),
        options.forbidAbove().orElse(Double.POSITIVE_INFINITY),
        options.forbiddenRows(),
        options.forbiddenColumns(),
        table);
  }

  /**
   * Returns whether the columns had better bid: if they can all be filled and the rows cannot, or
   * if each has far fewer pairs. Sparse costs on a grid stay as they lie.
   */
  static boolean suitsTurning(Table table, Terms terms, Control control) {
    if (!(table instanceof DenseTable) && !BlockEngine.of(control.remaining()).isLocal()) {
      return false;
    }
    double ofRow = terms.pairsOfRow();
    double ofColumn = terms.transposed().pairsOfRow();
    if (Math.max(ofRow, ofColumn) > MANY_PAIRS + 4 * Math.min(ofRow, ofColumn)) {
      return ofColumn < ofRow;
    }
    return terms.rows().total() > terms.columns().total();
  }

  /** Returns the costs of a whole solve, given those that its tasks have had on a grid. */
  static RunCosts ended(RunCosts grid, Control control, boolean finished) {
    boolean stopped = !finished && (control.stopped() || grid.stoppedAtTimeLimit());
    return grid.ended(stopped, control.costs().solveSeconds() - grid.loadSeconds());
  }

  /** Returns what the tasks so far have cost a grid. */
  RunCosts costs() {
    return costs;
  }

  /** Runs a task on the engine of the control's options. */
  <T extends Serializable> T run(Task<T> task) {
    try {
      return onEngine(task);
    } catch (InputException refusal) {
      if (turned && table instanceof MaskedTable masked) {
        // A cost that is NaN must be named by the user's row and column.
        masked.transposed().whole().census(0, masked.columns());
      }
      throw refusal;
    }
  }

  private <T extends Serializable> T onEngine(Task<T> task) {
    BlockEngine engine = BlockEngine.of(control.remaining());
    Goal goal = terms.goal();
    if (engine.isLocal() || table.rows() == 0 || table.columns() == 0) {
      Spread spread =
          table.whole() instanceof RowBlock entries
              ? Spread.local(Weighing.weights(goal.weighting(), entries, control), 1, control)
              : Spread.local(table.whole(), goal.sign(), control);
      return task.run(spread, terms);
    }
    if (table instanceof MaskedTable dense) {
      if (dense.table() instanceof FunctionTable) {
        throw new InputException(AssignDispatch.NO_FUNCTION_ON_GRID);
      }
      List<DenseRows> blocks =
          DenseProgram.cut(dense.rows(), dense.leastBlocks(), control.remaining(), dense::block);
      try (BlockSet<DenseRows> stored = engine.store(blocks)) {
        return counted(
            stored.run(new OnDense<>(Shape.of(blocks), terms, task), control.remaining()));
      }
    }
    try (RowBlocks stored = engine.storeRows(table)) {
      return counted(stored.blocks().run(new OnSparse<>(terms, task), control.remaining()));
    }
  }

  private <T> T counted(BlockSet.Outcome<T> outcome) {
    costs = costs.plus(outcome.costs());
    return outcome.value();
  }

  /** Returns a flow of the user's problem as one of this. */
  Flow there(Flow flow) {
    Flow facing = turned ? flow.transposed() : flow;
    return index == null ? facing : facing.picked(index.rowOrder(), index.columnOrder());
  }

  Cut there(Cut cut) {
    Cut facing = turned ? cut.transposed() : cut;
    return index == null ? facing : facing.picked(index.rowOrder(), index.columnOrder());
  }

  /** Returns a flow of this problem as one of the user's. */
  Flow back(Flow flow) {
    Flow facing =
        index == null
            ? flow
            : flow.picked(
                Rearranged.inverse(index.rowOrder()), Rearranged.inverse(index.columnOrder()));
    return turned ? facing.transposed() : facing;
  }

  Cut back(Cut cut) {
    Cut facing =
        index == null
            ? cut
            : cut.picked(
                Rearranged.inverse(index.rowOrder()), Rearranged.inverse(index.columnOrder()));
    return turned ? facing.transposed() : facing;
  }

  MatchResult back(MatchResult result) {
    MatchResult facing =
        index == null ? result : result.restored(index.rowOrder(), index.columnOrder());
    return turned ? facing.transposed() : facing;
  }

  Fault back(Fault fault) {
    int i = index == null || fault.row() < 0 ? fault.row() : index.rowOrder()[fault.row()];
    int j =
        index == null || fault.column() < 0 ? fault.column() : index.columnOrder()[fault.column()];
    return turned ? new Fault(j, i, fault.reason()) : new Fault(i, j, fault.reason());
  }

  /** Every member holds the pairs and a few vectors for a pass; the coordinator holds several. */
  private static Program.Needs needs(Terms terms) {
    long vertices = (long) terms.rows().size() + terms.columns().size();
    long pairs = (long) (terms.rows().size() * terms.pairsOfRow());
    return new Program.Needs(96 * vertices + 40 * pairs, 192 * vertices + 160 * pairs, 96);
  }

  /** A task on blocks of dense rows. */
  private record OnDense<T extends Serializable>(Shape shape, Terms terms, Task<T> task)
      implements Program<DenseRows, T> {
    @Override
    public T run(Coordinator<DenseRows> coordinator) {
      return task.run(Spread.onGrid(coordinator, shape, terms.goal().sign()), terms);
    }

    @Override
    public Needs needs(Size size) {
      return Posed.needs(terms);
    }
  }

  /** A task on blocks of sparse rows. */
  private record OnSparse<T extends Serializable>(Terms terms, Task<T> task)
      implements Program<RowBlock, T> {
    @Override
    public T run(Coordinator<RowBlock> coordinator) {
      long entries = Weighing.replicate(terms.goal().weighting(), coordinator);
      Shape shape = Shape.sparse(terms.rows().size(), terms.columns().size(), entries);
      return task.run(Spread.onGrid(coordinator, shape, terms.goal().sign()), terms);
    }

    @Override
    public Needs needs(Size size) {
      return Posed.needs(terms);
    }
  }
}
