package org.matchgrid.grid.internal;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.internal.matrix.RowBlock;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.cluster.Cluster;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Manifest;
import org.matchgrid.grid.internal.store.Slot;
import org.matchgrid.grid.internal.store.Store;

/** The one implementation of {@link GridMatrix}. */
record NamedMatrix(HazelcastGrid grid, String name, Manifest manifest) implements GridMatrix {
  boolean isIn(Cluster cluster) {
    return grid.cluster().equals(cluster);
  }

  @Override
  public long version() {
    return manifest.version();
  }

  @Override
  public int rows() {
    return manifest.rows();
  }

  @Override
  public int columns() {
    return manifest.columns();
  }

  @Override
  public long entries() {
    return manifest.entries();
  }

  @Override
  public boolean isComplex() {
    return manifest.complex();
  }

  @Override
  public int backups() {
    return manifest.backups();
  }

  @Override
  public long bytes() {
    return manifest.bytes();
  }

  @Override
  public void sendTo(EntrySink sink) {
    try (Catalog.Pinned pinned = new Catalog(grid.cluster()).pin(name, grid.tuning())) {
      Manifest current = pinned.manifest();
      Store store = new Store(grid.cluster(), current.backups());
      sink.start(current.rows(), current.columns(), current.entries());
      for (Slot slot : current.slots()) {
        RowBlock block = store.read(slot, RowBlock.class);
        for (int i = 0; i < block.rows(); i++) {
          for (int e = block.start()[i]; e < block.start()[i + 1]; e++) {
            sink.add(block.firstRow() + i, block.column()[e], block.value()[e]);
          }
        }
      }
    }
  }

  @Override
  public String toString() {
    return "grid:" + name + ", version " + version();
  }
}
