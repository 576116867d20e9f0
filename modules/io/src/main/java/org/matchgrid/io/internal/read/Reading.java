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
  /** Work on an input that is open and unpacked. */
  private interface Task<T> {
    T run(Input input) throws IOException;
  }

  private Reading() {}

  /** Reads a file into memory. */
  public static MatrixFile collect(Path path, ReadOptions options) {
    try {
      return withInput(path, options, input -> collect(input, options));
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
      withInput(path, options, input -> send(input, new Target(options, sink, false)));
    };
  }

  private static MatrixFile collect(Input input, ReadOptions options) throws IOException {
    Target target = send(input, new Target(options, null, false));
    MatrixFile file = target.finish(input);
    if (target.hasRefusedRepeats(file.matrix())) {
      send(input, new Target(options, null, true));
      throw input.fault("the file changed while it was read");
    }
    return file;
  }

  private static Target send(Input input, Target target) throws IOException {
    Formats.read(input, target);
    target.flush();
    return target;
  }

  private static <T> T withInput(Path path, ReadOptions options, Task<T> task) {
    try (Input input = Input.of(path)) {
      return task.run(Unpacking.unpack(input, options));
    } catch (IOException e) {
      throw new InputException(Input.nameOf(path) + ": " + Failures.describe(e), e);
    }
  }

  private static Place fileAt(Path path) {
    return cause -> new InputException(Input.nameOf(path) + ": " + cause);
  }
}
