package org.matchgrid.core.internal.solver.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds entries that lead from a node of a {@link Condensation} to an earlier one. Each row gives
 * the one that leads farthest back, and each block an even sample of the rest.
 *
 * @param share the most that a block samples, as a part of its entries
 */
record BackwardStep(Condensation guess, boolean keepZeros, double share, int round)
    implements Superstep<RowBlock, Links> {

  @Override
  public Links visit(RowBlock block, Replica replica) {
    int backward = 0;
    for (int i = 0; i < block.rows(); i++) {
      int own = guess.nodeOfRow(block.firstRow() + i);
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        backward += target(block, e) < own ? 1 : 0;
      }
    }
    double rate = Math.min(1, share * block.entries() / Math.max(1, backward));
    double credit = new SplittableRandom(round).nextDouble();
    IntArrayList ends = new IntArrayList();
    for (int i = 0; i < block.rows() && backward > 0; i++) {
      int own = guess.nodeOfRow(block.firstRow() + i);
      int farthest = own;
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        int node = target(block, e);
        credit += node < own ? rate : 0;
        if (credit >= 1) {
          credit--;
          ends.add(own);
          ends.add(node);
        } else {
          farthest = Math.min(farthest, node);
        }
      }
      if (farthest < own) {
        ends.add(own);
        ends.add(farthest);
      }
    }
    return Links.of(ends);
  }

  private int target(RowBlock block, int entry) {
    return keepZeros || block.value()[entry] != 0
        ? guess.nodeOfColumn()[block.column()[entry]]
        : Integer.MAX_VALUE;
  }

  @Override
  public Links merge(Links left, Links right) {
    return left.plus(right);
  }
}
