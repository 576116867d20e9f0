package org.matchgrid.grid.internal.store;

import java.io.Serializable;
import java.util.List;
import java.util.NoSuchElementException;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.MatrixAssembler;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Consecutive rows whose entries wait in the cluster as chunks, in the order of their arrival. The
 * chunks may hold other rows too.
 *
 * @param entries repeats included
 */
record Stripe(int firstRow, int endRow, long entries, List<Chunk> chunks) implements Serializable {
  /** Returns the size of the block that it will become, at most. */
  long bytes() {
    return Footprint.ofBlock(endRow - firstRow, entries);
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
    } catch (NoSuchElementException e) {
      throw store.lost();
    }
  }

  private RowBlock assembleFrom(int origin, Store store, int columns) {
    MatrixAssembler assembler = new MatrixAssembler();
    assembler.start(endRow - origin, columns, entries);
    store
        .readAll(chunks.stream().map(Chunk::slot).toList())
        .forEachRemaining(bytes -> Chunk.replay(bytes, firstRow, endRow, origin, assembler));
    return assembler.build().block();
  }
}
