package org.matchgrid.cli.internal.input;

import java.util.function.Supplier;
import org.matchgrid.core.InputException;

/** The solvers know no files, so their refusals get the file's name here. */
public final class Refusals {
  private Refusals() {}

  /** Runs work on what some files held, and names them if it is refused. */
  public static <T> T naming(String files, Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException refusal) {
      throw new InputException(files + ": " + refusal.getMessage(), refusal);
    }
  }
}
