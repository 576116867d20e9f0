package org.matchgrid.io.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.delimited.Records;
import org.matchgrid.io.internal.format.Formats;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Unpacking;

/** A file that can be read into memory more than once, with other options, even if it is a pipe. */
public final class KeptFile implements AutoCloseable {
  private final Path path;
  private final Input input;

  /** Opens a file or a pipe. */
  public KeptFile(Path path) {
    this.path = path;
    try {
      input = Input.of(path);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  /** Reads it from the start. */
  public MatrixFile read(ReadOptions options) {
    try {
      input.keep();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
    return Reading.collect(path, input, options);
  }

  /** Returns the file's records, or nothing if it has a format that only a matrix can have. */
  public Optional<Records> records(ReadOptions options) {
    try {
      input.keep();
      return Formats.records(Unpacking.unpack(input, options), options);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  @Override
  public void close() {
    try {
      input.close();
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }
}
