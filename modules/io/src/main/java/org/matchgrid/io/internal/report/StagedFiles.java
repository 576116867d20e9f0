package org.matchgrid.io.internal.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.TemporaryFiles;

/**
 * Files that are written beside their places and then moved there, so that nobody ever sees half of
 * one. Closing removes those that were not moved.
 */
final class StagedFiles implements AutoCloseable {
  /** Writes the bytes of a file, and leaves the stream open. */
  @FunctionalInterface
  interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private record Move(Path temporary, Path place) {}

  private final List<Move> moves = new ArrayList<>();

  static boolean isCompressed(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** Writes a file under a temporary name. A link is followed, and permissions are kept. */
  void write(Path file, Content content) {
    try {
      boolean replaces = Files.exists(file);
      Path place = replaces ? file.toRealPath() : file;
      if (replaces && !Files.isRegularFile(place)) {
        throw new IOException("this is not an ordinary file");
      }
      String unique = Long.toUnsignedString(ThreadLocalRandom.current().nextLong(), 36);
      Path temporary = place.resolveSibling(".matchgrid-" + unique + ".tmp");
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        moves.add(new Move(temporary, place));
        TemporaryFiles.removeAtExit(temporary);
        if (replaces && Files.getFileAttributeView(place, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(place));
        }
        OutputStream raw = Channels.newOutputStream(channel);
        try (OutputStream out =
            new BufferedOutputStream(
                isCompressed(file) ? new GZIPOutputStream(raw, 1 << 16) : raw, 1 << 16)) {
          content.writeTo(out);
        }
      }
    } catch (IOException e) {
      throw failure(file, e);
    } catch (UncheckedIOException e) {
      throw failure(file, Objects.requireNonNull(e.getCause()));
    }
  }

  /** Moves every file into place. */
  void commit() {
    for (Move move : moves) {
      try {
        Files.move(move.temporary(), move.place(), StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw failure(move.place(), e);
      }
    }
  }

  @Override
  public void close() {
    for (Move move : moves) {
      try {
        TemporaryFiles.remove(move.temporary());
      } catch (IOException e) {
        throw failure(move.temporary(), e);
      }
    }
  }

  private static RuntimeException failure(Path file, IOException cause) {
    if (cause instanceof ClosedByInterruptException) {
      return new CancellationException("interrupted while writing " + file);
    }
    return new InputException(file + ": cannot write: " + Failures.describe(cause), cause);
  }
}
