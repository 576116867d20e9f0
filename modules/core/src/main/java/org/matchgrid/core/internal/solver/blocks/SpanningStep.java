package org.matchgrid.core.internal.solver.blocks;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.DisjointSets;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Finds entries that connect the under- and overdetermined parts just as all their entries do.
 * Whenever there are many, they are thinned to a spanning forest.
 */
record SpanningStep(Condensation parts, boolean keepZeros) implements Superstep<RowBlock, Links> {

  @Override
  public Links visit(RowBlock block, Replica replica) {
    IntArrayList ends = new IntArrayList();
    for (int i = 0; i < block.rows(); i++) {
      int own = parts.nodeOfRow(block.firstRow() + i);
      if (own != 0 && own != parts.last()) {
        continue;
      }
      for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
        int j = block.column()[e];
        if (parts.nodeOfColumn()[j] == own && (keepZeros || block.value()[e] != 0)) {
          ends.add(block.firstRow() + i);
          ends.add(j);
        }
      }
    }
    return thinned(Links.of(ends));
  }

  @Override
  public Links merge(Links left, Links right) {
    return thinned(left.plus(right));
  }

  private Links thinned(Links links) {
    int columns = parts.nodeOfColumn().length;
    long vertices = (long) columns + parts.columnOfRow().length;
    if (2 * links.size() <= 3 * vertices) {
      return links;
    }
    DisjointSets sets = new DisjointSets(Math.toIntExact(vertices));
    IntArrayList forest = new IntArrayList();
    links.forEach(
        (row, column) -> {
          if (sets.root(columns + row) != sets.root(column)) {
            sets.join(columns + row, column);
            forest.add(row);
            forest.add(column);
          }
        });
    return Links.of(forest);
  }
}
