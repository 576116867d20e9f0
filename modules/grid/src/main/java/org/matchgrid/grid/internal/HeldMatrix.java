package org.matchgrid.grid.internal;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.runtime.BlockSet;
import org.matchgrid.core.internal.runtime.RowBlocks;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;
import org.matchgrid.grid.internal.job.Blocks;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.grid.internal.store.Lease;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Memory;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/**
 * A matrix that stays in the cluster, unchanged, until it is closed: one without a name, or one
 * version of a named one. Its grid solves it any number of times without a copy.
 */
public record HeldMatrix(HazelcastGrid grid, Manifest manifest, Lease lease, double loadSeconds)
    implements KeptMatrix, AutoCloseable {

  /** Returns the names of the rows and columns. */
  public Labels labels() {
    return Labels.of(store(), manifest.labels(), manifest.rows(), manifest.columns());
  }

  @Override
  public boolean isCosts() {
    return manifest.costs();
  }

  /** Returns the entries as costs that stay in the cluster. */
  public Costs costs() {
    return StreamedCosts.of(this, manifest, new CellReader(grid.cluster(), this::manifest));
  }

  /** Returns this matrix, marked as costs. */
  public HeldMatrix asCosts() {
    return with(manifest.withKind(manifest.complex(), true));
  }

  HeldMatrix with(Manifest described) {
    return new HeldMatrix(grid, described, lease, loadSeconds);
  }

  Blocks blocks() {
    Memory memory = manifest.version() == Manifest.UNNAMED ? null : Memory.of(manifest);
    return new Blocks(
        manifest.backups(), manifest.rows(), manifest.columns(), manifest.parts(), memory);
  }

  /** Returns the blocks for a solve that is to free them. */
  RowBlocks given() {
    return rows(new GridBlocks<>(grid, blocks(), loadSeconds, this::close));
  }

  /** Returns the blocks for one of several solves. */
  RowBlocks lent() {
    return rows(new GridBlocks<>(grid, blocks(), 0, () -> {}));
  }

  RowBlocks rows(BlockSet<RowBlock> blocks) {
    return new RowBlocks(manifest.rows(), manifest.columns(), manifest.entries(), blocks);
  }

  @Override
  public void sendTo(EntrySink sink) {
    sink.start(manifest.rows(), manifest.columns(), manifest.entries());
    for (Slot slot : manifest.slots()) {
      RowBlock block = store().rows(slot);
      for (int i = 0; i < block.rows(); i++) {
        for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
          sink.add(block.firstRow() + i, block.column()[e], block.value()[e]);
        }
      }
    }
  }

  Store store() {
    return new Store(grid.cluster(), manifest.backups());
  }

  @Override
  public void close() {
    grid.release(lease);
  }
}
