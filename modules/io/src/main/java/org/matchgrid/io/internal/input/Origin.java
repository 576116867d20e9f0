package org.matchgrid.io.internal.input;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The bytes behind a path, and whatever must be closed or deleted after reading them.
 *
 * <p>A pipe's first bytes stay in memory, so that it can be opened often to look at them. It can be
 * read to the end once, unless {@link #keep} has copied it to a temporary file.
 */
final class Origin implements Closeable {
  /** More than any decompressor takes in before it gives the head of a file. */
  private static final int PIPE_START = 1 << 21;

  private final List<Closeable> resources = new ArrayList<>();
  final Rounding rounding = new Rounding();
  private Path file;
  private @Nullable InputStream pipe;
  private byte[] start = new byte[0];

  Origin(Path path) throws IOException {
    file = path;
    if (Input.isStandardInput(path)) {
      pipe = System.in;
    } else if (Files.isDirectory(path)) {
      throw new IOException("this is a folder, not a file");
    } else if (!Files.isRegularFile(path)) {
      pipe = own(Files.newInputStream(path));
    }
    if (pipe != null) {
      start = pipe.readNBytes(PIPE_START);
    }
  }

  InputStream open() throws IOException {
    if (pipe == null) {
      return Files.newInputStream(file);
    }
    InputStream head = new ByteArrayInputStream(start);
    return start.length < PIPE_START ? head : new SequenceInputStream(head, new Unclosed(pipe));
  }

  /** Returns the number of bytes, or -1 for a pipe. */
  long size() throws IOException {
    return pipe == null ? Files.size(file) : -1;
  }

  /** Returns a file with these bytes; from now on they can be read any number of times. */
  Path keep() throws IOException {
    if (pipe != null) {
      file = copy(open());
      pipe = null;
    }
    return file;
  }

  /** Copies a stream to a file that lasts until this origin is closed. */
  Path copy(InputStream bytes) throws IOException {
    try (bytes) {
      Path copy = scratch();
      try (OutputStream out = Files.newOutputStream(copy)) {
        bytes.transferTo(out);
      }
      return copy;
    }
  }

  /** Makes an empty file that lasts until this origin is closed. */
  Path scratch() throws IOException {
    Path scratch = Files.createTempFile("matchgrid-", ".tmp");
    TemporaryFiles.removeAtExit(scratch);
    resources.add(() -> TemporaryFiles.remove(scratch));
    return scratch;
  }

  /** Closes a resource together with this origin. */
  <T extends Closeable> T own(T resource) {
    resources.add(resource);
    return resource;
  }

  @Override
  public void close() throws IOException {
    while (!resources.isEmpty()) {
      resources.remove(resources.size() - 1).close();
    }
  }

  /** A pipe that outlives the streams opened on it. */
  private static final class Unclosed extends BulkStream {
    Unclosed(InputStream pipe) {
      super(pipe);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      return source.read(into, offset, length);
    }

    @Override
    public void close() {}
  }
}
