package org.matchgrid.io;

import java.nio.file.Path;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.io.internal.read.Reading;

/**
 * Reads matrices from files, which may be compressed or in an archive. The path {@code -} is
 * standard input.
 *
 * <p>Every fault is an {@link InputException} whose message names the file, the place and the
 * cause.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a file as a sparse matrix. */
  public static MatrixFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file into memory. */
  public static MatrixFile read(Path file, ReadOptions options) {
    return Reading.collect(file, options);
  }

  /** Returns the entries of a file as a stream, read as a sparse matrix. */
  public static EntrySource stream(Path file) {
    return stream(file, ReadOptions.defaults());
  }

  /**
   * Returns the entries of a file as a stream, which holds no entries in memory. The file is read
   * anew, and its faults are thrown, each time that the stream is sent. A pipe can be sent once.
   */
  public static EntrySource stream(Path file, ReadOptions options) {
    return Reading.stream(file, options);
  }
}
