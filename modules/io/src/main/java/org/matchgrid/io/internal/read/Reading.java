package org.matchgrid.io.internal.read;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.format.Formats;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.input.Unpacking;

/** Runs a reader from start to end, and turns whatever goes wrong into one line. */
public final class Reading {
  private Reading() {}

  /** Reads a file into memory. */
  public static MatrixFile collect(Path path, ReadOptions options) {
    try {
      return send(path, new Target(options, null)).finish(fileAt(path));
    } catch (OutOfMemoryError e) {
      // Compressed text and tables without a header do not say how much is to come.
      throw fileAt(path)
          .fault("it does not fit: " + Limits.advice(2.0 * Runtime.getRuntime().maxMemory()));
    }
  }

  /** Returns a source that reads a file each time it is sent. */
  public static EntrySource stream(Path path, ReadOptions options) {
    AtomicBoolean drained = new AtomicBoolean();
    return sink -> {
      boolean pipe =
          Input.isStandardInput(path)
              || (Files.exists(path) && !Files.isRegularFile(path) && !Files.isDirectory(path));
      if (pipe && drained.getAndSet(true)) {
        throw fileAt(path)
            .fault("it is needed twice, but a pipe can be read once; save it to a file");
      }
      send(path, new Target(options, sink));
    };
  }

  private static Target send(Path path, Target target) {
    try (Input input = Input.of(path)) {
      Formats.read(Unpacking.unpack(input, target.options()), target);
      return target;
    } catch (IOException e) {
      throw new InputException(Input.nameOf(path) + ": " + Failures.describe(e), e);
    }
  }

  private static Place fileAt(Path path) {
    return cause -> new InputException(Input.nameOf(path) + ": " + cause);
  }
}
