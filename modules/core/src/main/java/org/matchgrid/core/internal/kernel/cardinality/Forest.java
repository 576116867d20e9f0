package org.matchgrid.core.internal.kernel.cardinality;

import org.matchgrid.core.internal.model.Cover;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;

/**
 * The alternating trees of {@link TreeGrafting}, one for each free row. The columns are dealt to
 * the {@link ForestPart}s in chunks, and only a column's owner writes what belongs to it.
 *
 * @param reachedOfPart for each part, the bits of its columns in trees; the next two arrays hold
 *     only for those
 * @param withLeaf the bits of the roots whose trees have reached a free column
 */
record Forest(
    Graph graph,
    Pairs pairs,
    int[] ownerOfChunk,
    int[][] reachedOfPart,
    int[] rootOfColumn,
    int[] parentOfColumn,
    int[] withLeaf) {

  /** A chunk has 2 to this power columns. */
  static final int CHUNK_BITS = 12;

  static Forest of(Graph graph, Pairs pairs, int parts) {
    int columns = graph.byRows().columns();
    int[] ownerOfChunk = new int[(columns >>> CHUNK_BITS) + 1];
    for (int chunk = 0; chunk < ownerOfChunk.length; chunk++) {
      ownerOfChunk[chunk] = chunk % parts;
    }
    return new Forest(
        graph,
        pairs,
        ownerOfChunk,
        new int[parts][columns / 32 + 1],
        new int[columns],
        new int[columns],
        Bits.none(graph.byRows().rows()));
  }

  int rows() {
    return graph.byRows().rows();
  }

  int columns() {
    return graph.byRows().columns();
  }

  boolean isReached(int j) {
    return Bits.has(reachedOfPart[ownerOfChunk[j >>> CHUNK_BITS]], j);
  }

  /** Returns the cover of trees that cannot grow: their columns, and the rows outside them. */
  Cover cover(Control control) {
    Cover cover = new Cover(new boolean[rows()], new boolean[columns()]);
    control.forRange(
        Math.max(rows(), columns()),
        (from, to) -> {
          for (int j = from; j < Math.min(to, columns()); j++) {
            cover.column()[j] = isReached(j);
          }
          for (int i = from; i < Math.min(to, rows()); i++) {
            int j = pairs.columnOfRow()[i];
            cover.row()[i] = j >= 0 && !isReached(j);
          }
        });
    return cover;
  }

  /** Returns the root of a row that is in a tree. */
  int rootOfRow(int i) {
    int j = pairs.columnOfRow()[i];
    return j < 0 ? i : rootOfColumn[j];
  }
}
