package org.matchgrid.io.internal.read;

import java.io.IOException;
import java.nio.file.Path;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.Matrix;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.format.Formats;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Unpacking;

/** Runs a reader from start to end, and turns whatever goes wrong into one line. */
public final class Reading {
  private Reading() {}

  /** Reads a file into memory. */
  public static MatrixFile collect(Path path, ReadOptions options) {
    try (Input packed = Input.of(path)) {
      return collect(path, packed, options);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  static MatrixFile collect(Path path, Input packed, ReadOptions options) {
    try {
      return collect(Unpacking.unpack(packed, options), options);
    } catch (IOException e) {
      throw Failures.reading(path, e);
    } catch (OutOfMemoryError e) {
      // Compressed text and tables without a header do not say how much is to come.
      throw Input.placeOf(path)
          .fault("it does not fit: " + Limits.advice(2.0 * Runtime.getRuntime().maxMemory()));
    }
  }

  /** Sends a file's entries to a sink. */
  static Findings stream(Path path, ReadOptions options, EntrySink sink) {
    try (Input packed = Input.of(path)) {
      return send(Unpacking.unpack(packed, options), new Target(options, sink, false));
    } catch (IOException e) {
      throw Failures.reading(path, e);
    }
  }

  private static MatrixFile collect(Input input, ReadOptions options) throws IOException {
    Target target = new Target(options, null, false);
    Findings findings = send(input, target);
    Matrix matrix = target.build(input);
    if (target.hasRefusedRepeats(matrix)) {
      send(input, new Target(options, null, true));
      throw input.fault("the file changed while it was read");
    }
    return findings.with(matrix);
  }

  private static Findings send(Input input, Target target) throws IOException {
    Formats.read(input, target);
    return target.end(input);
  }
}
