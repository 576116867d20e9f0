package org.matchgrid.core.internal.dispatch;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Coordinator;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/** Finds the blocks of a grid that has one member, which has nobody to share a solve with. */
record Alone() implements Superstep<RowBlock, RowBlock[]> {
  /** Returns a copy of the whole matrix if there is one member and it has room; or else null. */
  static @Nullable RowBlock whole(Coordinator<RowBlock> coordinator) {
    if (coordinator.members() > 1 || coordinator.coreLimit() == 0) {
      return null;
    }
    RowBlock[] blocks = coordinator.superstep(new Alone());
    long entries = Arrays.stream(blocks).mapToLong(RowBlock::entries).sum();
    int rows = Arrays.stream(blocks).mapToInt(RowBlock::rows).sum();
    long vectors = 2 * ((long) rows + blocks[0].columns());
    if (Math.max(entries, vectors) > Math.min(coordinator.coreLimit(), Integer.MAX_VALUE / 4)) {
      return null;
    }
    coordinator.gathered(entries);
    RowBlock whole =
        new RowBlock(
            0,
            blocks[0].columns(),
            new int[rows + 1],
            new int[(int) entries],
            new double[(int) entries]);
    Arrays.sort(blocks, Comparator.comparingInt(RowBlock::firstRow));
    for (RowBlock block : blocks) {
      int at = whole.start()[block.firstRow()];
      System.arraycopy(block.column(), 0, whole.column(), at, block.entries());
      System.arraycopy(block.value(), 0, whole.value(), at, block.entries());
      for (int i = 1; i <= block.rows(); i++) {
        whole.start()[block.firstRow() + i] = at + block.start()[i];
      }
    }
    return whole;
  }

  @Override
  public RowBlock[] visit(RowBlock block, Replica replica) {
    return new RowBlock[] {block};
  }

  @Override
  public RowBlock[] merge(RowBlock[] left, RowBlock[] right) {
    return Stream.concat(Stream.of(left), Stream.of(right)).toArray(RowBlock[]::new);
  }
}
