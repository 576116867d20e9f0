package org.matchgrid.grid.internal;

import org.matchgrid.core.EntrySink;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.internal.sparse.table.KeptMatrix;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Manifest;

/** The one implementation of {@link GridMatrix}. */
record NamedMatrix(HazelcastGrid grid, String name, Manifest manifest)
    implements GridMatrix, KeptMatrix {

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
  public boolean isCosts() {
    return manifest.costs();
  }

  @Override
  public Costs costs() {
    return StreamedCosts.of(
        this,
        manifest,
        new CellReader(grid.cluster(), () -> new Catalog(grid.cluster()).get(name)));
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
    try (HeldMatrix current = grid.hold(this)) {
      current.sendTo(sink);
    }
  }

  @Override
  public String toString() {
    return "grid:" + name + ", version " + version();
  }
}
