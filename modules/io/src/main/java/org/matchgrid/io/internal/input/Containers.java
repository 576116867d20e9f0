package org.matchgrid.io.internal.input;

import java.util.Optional;
import org.matchgrid.io.ReadOptions;

/** Knows the files that hold several matrices and are no archives: MATLAB's and Excel's. */
public final class Containers {
  private Containers() {}

  /** Returns whether an input starts as a MATLAB file of version 5 or later does. */
  public static boolean isMatlab(Input input) {
    return input.has(0, "MATLAB ") && input.has(10, " MAT-file");
  }

  /** Returns the array or the sheet that is asked for, unless an archive has used up the option. */
  public static Optional<String> wantedInside(Input input, ReadOptions options) {
    boolean archived = input.wrappers().contains("zip") || input.wrappers().contains("tar");
    return archived ? Optional.empty() : options.member();
  }
}
