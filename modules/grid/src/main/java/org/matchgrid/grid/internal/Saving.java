package org.matchgrid.grid.internal;

import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.GridMatrix;
import org.matchgrid.grid.internal.format.Frames;
import org.matchgrid.grid.internal.store.Slot;

/** Writes stored matrices to a file, a block at a time. It takes its name only when it is whole. */
record Saving(HazelcastGrid grid, Path file) {

  List<GridMatrix> save(List<String> names) {
    List<GridMatrix> wanted =
        names.isEmpty() ? grid.matrices() : names.stream().distinct().map(grid::matrix).toList();
    if (wanted.isEmpty()) {
      // After a restart, a scheduled save must not replace the only copy with nothing.
      throw new InputException(file + ": the cluster has no matrix to save");
    }
    Map<String, HeldMatrix> held = new LinkedHashMap<>();
    try {
      wanted.forEach(matrix -> held.put(matrix.name(), grid.hold(matrix)));
      replace(held);
      return held.entrySet().stream()
          .<GridMatrix>map(one -> new NamedMatrix(grid, one.getKey(), one.getValue().manifest()))
          .toList();
    } catch (IOException e) {
      throw SavedMatrix.failure(file, e);
    } finally {
      held.values().forEach(HeldMatrix::close);
    }
  }

  private void replace(Map<String, HeldMatrix> matrices) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    if (Files.exists(target) && !Frames.isReplaceable(target)) {
      throw new IOException("this exists and is no file of grid save, so it is not replaced");
    }
    Path partial = target.resolveSibling(".matchgrid-" + UUID.randomUUID() + ".partial");
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        Frames.Writer frames = new Frames.Writer(Channels.newOutputStream(channel));
        write(matrices, new DataOutputStream(frames));
        frames.finish();
        channel.force(true);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private static void write(Map<String, HeldMatrix> matrices, DataOutputStream out)
      throws IOException {
    out.writeInt(matrices.size());
    for (Map.Entry<String, HeldMatrix> matrix : matrices.entrySet()) {
      SavedMatrix.of(matrix.getKey(), matrix.getValue().manifest()).writeHead(out);
    }
    for (HeldMatrix matrix : matrices.values()) {
      for (Slot slot : matrix.manifest().slots()) {
        SavedMatrix.writeRows(out, matrix.store().rows(slot));
      }
      SavedMatrix.writeLabels(out, matrix.labels());
    }
  }
}
