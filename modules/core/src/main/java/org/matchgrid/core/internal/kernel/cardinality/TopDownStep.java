package org.matchgrid.core.internal.kernel.cardinality;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Grows the trees of the free rows: each parent row claims its columns that no tree has. The search
 * goes on through the mates that lie in the same block, so one superstep can take many levels.
 */
record TopDownStep(ForestView.Changes changes, Usable usable)
    implements Superstep<RowBlock, Offers> {
  @Override
  public void update(Replica replica) {
    changes.applyTo(replica);
  }

  @Override
  public Offers visit(RowBlock block, Replica replica) {
    ForestView forest = replica.get(ForestView.class);
    RowBlock rows = usable.view(block, replica);
    IntArrayList queue = new IntArrayList();
    for (int i = 0; i < rows.rows(); i++) {
      if (Bits.has(forest.parents(), rows.firstRow() + i)) {
        queue.add(i);
      }
    }
    int[] reached = queue.isEmpty() ? forest.reached() : forest.reached().clone();
    LongArrayList children = new LongArrayList();
    LongArrayList offers = new LongArrayList();
    int level = 0;
    for (int head = 0, levelEnd = queue.size(); head < queue.size(); head++) {
      if (head == levelEnd) {
        level++;
        levelEnd = queue.size();
      }
      int i = queue.getInt(head);
      for (int e = rows.start()[i]; e < rows.start()[i + 1]; e++) {
        int j = rows.column()[e];
        if (!Bits.has(reached, j) && usable.has(rows, e)) {
          Bits.add(reached, j);
          children.add(((long) j << 32) | offers.size());
          offers.add(Offers.offer(level, rows.firstRow() + i));
          int mate = forest.mate()[j];
          if (mate < 0) {
            break;
          }
          if (mate >= rows.firstRow() && mate - rows.firstRow() < rows.rows()) {
            queue.add(mate - rows.firstRow());
          }
        }
      }
    }
    return byChild(children.toLongArray(), offers);
  }

  private static Offers byChild(long[] childAndPosition, LongArrayList offers) {
    Arrays.sort(childAndPosition);
    Offers sorted = new Offers(new int[offers.size()], new long[offers.size()]);
    for (int k = 0; k < childAndPosition.length; k++) {
      sorted.child()[k] = (int) (childAndPosition[k] >>> 32);
      sorted.offer()[k] = offers.getLong((int) childAndPosition[k]);
    }
    return sorted;
  }

  @Override
  public Offers merge(Offers left, Offers right) {
    return left.merge(right);
  }
}
