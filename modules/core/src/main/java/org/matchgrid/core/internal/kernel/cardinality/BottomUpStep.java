package org.matchgrid.core.internal.kernel.cardinality;

import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Grows and regrafts the trees of the free columns: each row outside them looks for a column in one
 * and stops at the first. So a reply has at most one offer a row, however long the rows are.
 *
 * @param freeRowsOnly makes it a round of greedy matching
 */
record BottomUpStep(ForestView.Changes changes, Usable usable, boolean freeRowsOnly, long salt)
    implements Superstep<RowBlock, Offers> {

  /** A visit sweeps again while that finds rows, up to about a superstep's latency in entries. */
  private static final int CHEAP_WORK = 1 << 17;

  @Override
  public void update(Replica replica) {
    changes.applyTo(replica);
  }

  @Override
  public Offers visit(RowBlock block, Replica replica) {
    Visit visit = new Visit(usable.view(block, replica), replica.get(ForestView.class));
    visit.sweep(true, true);
    long sweeps = freeRowsOnly ? 0 : 1 + CHEAP_WORK / (1L + block.entries() + block.rows());
    for (int k = 0; k < sweeps && visit.sweep(false, k % 2 == salt % 2); k++) {
      visit.sweep(true, true);
    }
    return visit.offers();
  }

  @Override
  public Offers merge(Offers left, Offers right) {
    return left.merge(right);
  }

  /** One block's part of the forest, grown on a copy of the parents. */
  private final class Visit {
    private final RowBlock rows;
    private final ForestView forest;
    private final int[] parents;
    private final long[] offerOfRow;
    private int size;

    Visit(RowBlock rows, ForestView forest) {
      this.rows = rows;
      this.forest = forest;
      parents = forest.parents().clone();
      offerOfRow = new long[rows.rows()];
    }

    /** Finds parents for the free or for the matched rows, and returns whether it found any. */
    boolean sweep(boolean free, boolean forwards) {
      int before = size;
      for (int k = 0; k < offerOfRow.length; k++) {
        int i = forwards ? k : offerOfRow.length - 1 - k;
        int row = rows.firstRow() + i;
        if ((forest.mate()[row] < 0) == free
            && offerOfRow[i] == 0
            && !Bits.has(forest.reached(), row)) {
          attach(i, forest.mate()[row]);
        }
      }
      return size > before;
    }

    private void attach(int i, int mate) {
      int row = rows.firstRow() + i;
      // Many matrices have a full diagonal, on which the blocks agree without a word.
      int from =
          mate < 0 && row < rows.columns() && Bits.has(parents, row) ? rows.find(i, row) : -1;
      from = from >= 0 ? from : Usable.scattered(rows, i, salt);
      int parent = firstParent(from, rows.start()[i + 1]);
      parent = parent >= 0 ? parent : firstParent(rows.start()[i], from);
      if (parent >= 0) {
        offerOfRow[i] = Offers.offer(++size, parent);
        if (mate < 0) {
          Bits.remove(parents, parent);
        } else {
          Bits.add(parents, mate);
        }
      }
    }

    private int firstParent(int from, int to) {
      int[] column = rows.column();
      for (int e = from; e < to; e++) {
        if (Bits.has(parents, column[e]) && usable.has(rows, e)) {
          return column[e];
        }
      }
      return -1;
    }

    Offers offers() {
      Offers offers = new Offers(new int[size], new long[size]);
      int k = 0;
      for (int i = 0; i < offerOfRow.length; i++) {
        if (offerOfRow[i] != 0) {
          offers.child()[k] = rows.firstRow() + i;
          offers.offer()[k++] = offerOfRow[i];
        }
      }
      return offers;
    }
  }
}
