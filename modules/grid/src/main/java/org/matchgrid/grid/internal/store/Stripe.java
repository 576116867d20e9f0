package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.MatrixAssembler;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Consecutive rows whose entries wait in the cluster as chunks, in the order of their arrival.
 *
 * @param entries repeats included
 */
record Stripe(int firstRow, int endRow, long entries, List<Slot> chunks) implements Serializable {
  /** Returns the size of the block that it will become, at most. */
  long bytes() {
    return Footprint.ofBlock(endRow - firstRow, entries);
  }

  /** Returns this stripe together with the one that follows it. */
  Stripe and(Stripe next) {
    List<Slot> both = new ArrayList<>(chunks);
    both.addAll(next.chunks);
    return new Stripe(firstRow, next.endRow, entries + next.entries, both);
  }

  /** Fetches the chunks, sorts their entries and adds up the repeats. */
  RowBlock assemble(Store store, int columns) {
    try {
      RowBlock rows = assembleFrom(firstRow, store, columns);
      return new RowBlock(firstRow, columns, rows.start(), rows.column(), rows.value());
    } catch (InputException e) {
      // Meet the bad sum again, this time under the row number that the user knows.
      assembleFrom(0, store, columns);
      throw e;
    }
  }

  private RowBlock assembleFrom(int origin, Store store, int columns) {
    MatrixAssembler assembler = new MatrixAssembler();
    assembler.start(endRow - origin, columns, entries);
    for (Slot chunk : chunks) {
      Chunk.replay(store.read(chunk, byte[].class), origin, assembler);
    }
    return assembler.build().block();
  }
}
