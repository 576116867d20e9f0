package org.matchgrid.io.internal.format;

import java.io.IOException;
import org.matchgrid.io.internal.input.Encodings;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.read.Target;

/** Finds the format of an input and runs its reader. */
public final class Formats {
  private Formats() {}

  /** Reads an input that is unpacked. */
  public static void read(Input input, Target target) throws IOException {
    Input text = Encodings.decode(input, target.options().encoding());
    MatrixMarketReader.read(text, target);
    text.wrappers().forEach(target::note);
  }
}
