package org.matchgrid.cli.internal.site;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.core.InputException;
import org.matchgrid.core.RunOptions;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.MatrixStream;
import org.matchgrid.io.ReadOptions;

/** The place where one command's inputs are kept and its solves run: here, this process. */
public class Site implements AutoCloseable {
  /** What stands before the name of a matrix that is stored in a cluster. */
  public static final String STORED = "grid:";

  /** A sparse matrix that is ready, how it was understood, and the time that took. */
  public record Placed(Input input, String description, double readSeconds, double loadSeconds) {
    /** How a stream was understood is known only once it has been sent. */
    @Override
    public String description() {
      return input.matrix() instanceof MatrixStream stream
          ? stream.description() + "; " + description
          : description;
    }
  }

  private final @Nullable Long coreLimit;

  Site(@Nullable Long coreLimit) {
    this.coreLimit = coreLimit;
  }

  /** Returns the options with this site's engine and core limit. Call it before all else. */
  public RunOptions apply(RunOptions options) {
    return coreLimit == null ? options : options.withCoreLimit(coreLimit);
  }

  /** Reads a file, or a stored matrix, into this process. */
  public LocalInput read(String file, ReadOptions options) {
    if (file.startsWith(STORED)) {
      throw new InputException(file + " stands for a matrix in a cluster; add --cluster HOST:PORT");
    }
    return LocalInput.of(MatrixFiles.read(Path.of(file), options));
  }

  /** Makes a sparse matrix ready where the solves run, until this site is closed. */
  public Placed place(String file, ReadOptions options) {
    long started = System.nanoTime();
    LocalInput read = read(file, options);
    Input input = new Input(read.sparse(), read.rowNames(), read.columnNames(), read.rounded());
    return new Placed(input, read.description(), (System.nanoTime() - started) / 1e9, 0);
  }

  /** Returns the grid in words, such as "2 embedded members", if this is one. */
  public Optional<String> gridDescription() {
    return Optional.empty();
  }

  @Override
  public void close() {}
}
