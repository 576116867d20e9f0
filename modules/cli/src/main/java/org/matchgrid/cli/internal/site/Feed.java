package org.matchgrid.cli.internal.site;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.site.Site.Placed;
import org.matchgrid.grid.internal.store.Labels;
import org.matchgrid.io.MatrixFiles;
import org.matchgrid.io.ReadOptions;

/** Opens a file whose entries are bound for a grid. */
public final class Feed {
  /** A byte of compressed text can come to this much heap on its way to a matrix with names. */
  private static final int HEAP_PER_FILE_BYTE = 100;

  private Feed() {}

  /**
   * Reads a file that surely fits this process, which keeps its notes. Any other, and standard
   * input, is left as a stream, so that its size does not matter.
   */
  public static Placed open(String file, ReadOptions options) {
    File onDisk = new File(file);
    boolean stream =
        file.equals("-")
            || (onDisk.exists() && !onDisk.isFile())
            || onDisk.length() > Runtime.getRuntime().maxMemory() / HEAP_PER_FILE_BYTE;
    if (!stream) {
      return new Site(null).place(file, options);
    }
    Input input = new Input(MatrixFiles.stream(Path.of(file), options), List.of(), List.of());
    return new Placed(input, "streamed to the cluster", 0, 0);
  }

  /** Returns the names of an input, which a stream knows only once it has been sent. */
  public static Labels labels(Input input) {
    return new Labels(input.rowNames(), input.columnNames(), input.rounded());
  }
}
