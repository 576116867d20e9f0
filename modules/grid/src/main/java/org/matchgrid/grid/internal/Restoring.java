package org.matchgrid.grid.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.format.Frames;
import org.matchgrid.grid.internal.store.Catalog;
import org.matchgrid.grid.internal.store.Labels;

/** Streams the matrices of a saved file into a cluster, and names them once all have arrived. */
record Restoring(HazelcastGrid grid, Path file, List<String> names, boolean replace) {

  List<GridMatrix> restore() {
    Map<String, HeldMatrix> loaded = new LinkedHashMap<>();
    try (InputStream source = Files.newInputStream(file)) {
      DataInputStream in = new DataInputStream(new Frames.Reader(source));
      for (SavedMatrix saved : heads(in)) {
        if (isWanted(saved)) {
          loaded.put(saved.name(), load(saved, in));
        } else {
          saved.readRows(in, (row, column, value) -> {});
          SavedMatrix.readLabels(in);
        }
      }
      if (in.read() >= 0) {
        throw new IOException("it goes on after its last matrix");
      }
      loaded.keySet().forEach(this::requireFree);
      return loaded.entrySet().stream()
          .map(one -> grid.publish(one.getKey(), one.getValue()))
          .toList();
    } catch (IOException e) {
      throw SavedMatrix.failure(file, e);
    } finally {
      loaded.values().forEach(HeldMatrix::close);
    }
  }

  private boolean isWanted(SavedMatrix saved) {
    return names.isEmpty() || names.contains(saved.name());
  }

  private List<SavedMatrix> heads(DataInputStream in) throws IOException {
    List<SavedMatrix> heads = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      heads.add(SavedMatrix.readHead(in));
    }
    List<String> saved = heads.stream().map(SavedMatrix::name).toList();
    for (String name : names.isEmpty() ? saved : names) {
      if (!saved.contains(name)) {
        throw new IOException(
            "it has no matrix named '" + name + "'; it has " + String.join(", ", saved));
      }
      HazelcastGrid.requireName(name, "a matrix");
      requireFree(name);
    }
    return heads;
  }

  private void requireFree(String name) {
    if (!replace && new Catalog(grid.cluster()).find(name).isPresent()) {
      throw new InputException(
          file
              + ": the cluster already has a matrix named '"
              + name
              + "'; drop it, or restore with --replace");
    }
  }

  private HeldMatrix load(SavedMatrix saved, DataInputStream in) {
    EntrySource entries =
        sink -> {
          try {
            saved.readRows(in, sink);
          } catch (IOException e) {
            throw SavedMatrix.failure(file, e);
          }
        };
    HeldMatrix held = grid.withBackups(saved.backups()).copy(entries, () -> labels(in));
    return held.with(
        held.manifest().withKind(saved.complex(), saved.costs()).withVersion(saved.version()));
  }

  private Labels labels(DataInputStream in) {
    try {
      return SavedMatrix.readLabels(in);
    } catch (IOException e) {
      throw SavedMatrix.failure(file, e);
    }
  }
}
