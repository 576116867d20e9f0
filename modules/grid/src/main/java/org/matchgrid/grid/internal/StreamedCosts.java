package org.matchgrid.grid.internal;

import java.io.Serializable;
import java.util.Objects;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.assign.CostFunction;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.table.Mask;
import org.matchgrid.core.internal.sparse.table.SparseTable;
import org.matchgrid.core.internal.sparse.table.Table;
import org.matchgrid.grid.internal.store.Manifest;

/** Costs that reach a grid as the entries of a source, and so stay there if that is stored. */
record StreamedCosts(EntrySource source, int rows, int columns, CostFunction cells)
    implements Table {

  /** Returns the costs of a stored matrix. */
  static Costs of(EntrySource source, Manifest matrix, CellReader cells) {
    if (matrix.complex()) {
      throw new InputException("costs must be real, and these are the moduli of complex entries");
    }
    return new StreamedCosts(source, matrix.rows(), matrix.columns(), cells);
  }

  /** Returns the entries behind costs, and any other source as it is. */
  static EntrySource unwrapped(EntrySource entries) {
    return entries instanceof StreamedCosts costs ? unwrapped(costs.source) : entries;
  }

  /** Returns the same blocks, whose results prepare these costs for being read. */
  RowBlocks watching(RowBlocks stored) {
    BlockSet<RowBlock> watched =
        new BlockSet<>() {
          @Override
          public <T extends Serializable> Outcome<T> run(
              Program<RowBlock, T> program, RunOptions options) {
            Outcome<T> outcome = stored.blocks().run(program, options);
            if (outcome.value() instanceof Matching found && cells instanceof CellReader reader) {
              reader.expect(found.columnOfRow());
            }
            return outcome;
          }

          @Override
          public void close() {
            stored.close();
          }
        };
    return new RowBlocks(stored.rows(), stored.columns(), stored.entries(), watched);
  }

  @Override
  public void sendTo(EntrySink sink) {
    source.sendTo(sink);
  }

  @Override
  public double get(int row, int column) {
    double cell = cells.cost(Objects.checkIndex(row, rows), Objects.checkIndex(column, columns));
    for (EntrySource layer = source; layer instanceof Filtered filter; layer = filter.source()) {
      cell = filter.mask().apply(row, column, cell);
    }
    return cell;
  }

  @Override
  public Table without(Mask mask) {
    return new StreamedCosts(new Filtered(source, mask), rows, columns, cells);
  }

  @Override
  public Rows whole() {
    return RowBlock.of(source);
  }

  @Override
  public Table inMemory() {
    return SparseTable.of(SparseMatrix.from(source));
  }
}
