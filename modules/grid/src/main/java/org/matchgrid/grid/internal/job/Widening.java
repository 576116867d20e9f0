package org.matchgrid.grid.internal.job;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.sparse.Block;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Shows a member's blocks with all columns of their matrix, which may have gained some since they
 * were written. Each block keeps one view, as replicas find scratch data by identity. Thread-safe.
 */
final class Widening {
  private final int columns;
  private final AtomicReferenceArray<@Nullable RowBlock> views;

  Widening(int columns, int blocks) {
    this.columns = columns;
    views = new AtomicReferenceArray<>(blocks);
  }

  Block view(int number, Block block) {
    if (!(block instanceof RowBlock rows) || rows.columns() >= columns) {
      return block;
    }
    RowBlock view = views.get(number);
    if (view == null) {
      view = new RowBlock(rows.firstRow(), columns, rows.start(), rows.column(), rows.value());
      views.set(number, view);
    }
    return view;
  }
}
