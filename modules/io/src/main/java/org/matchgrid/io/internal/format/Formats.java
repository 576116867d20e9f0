package org.matchgrid.io.internal.format;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.delimited.DelimitedReader;
import org.matchgrid.io.internal.input.Encodings;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.read.Target;

/** Finds the format of an input, by content first and then by name, and runs its reader. */
public final class Formats {
  private Formats() {}

  /** Reads an input that is unpacked. */
  public static void read(Input input, Target target) throws IOException {
    Format given = target.options().format().orElse(null);
    if (given == Format.NPY || (given == null && input.has(0, NpyArray.MAGIC))) {
      NpyReader.read(input, target);
      input.wrappers().forEach(target::note);
    } else if (given == Format.NPZ || (given == null && input.has(0, "PK\3\4"))) {
      NpzReader.read(input, target);
      input.wrappers().forEach(target::note);
    } else {
      Input text = Encodings.decode(input, target.options().encoding());
      readText(text, given == null ? TextFormats.guess(text, target.options()) : given, target);
      text.wrappers().forEach(target::note);
    }
  }

  /** Without a format, the text is delimited and its reader tells a table from a list. */
  static void readText(Input text, @Nullable Format format, Target target) throws IOException {
    switch (format == null ? Format.TABLE : format) {
      case MATRIX_MARKET -> MatrixMarketReader.read(text, target);
      case HARWELL_BOEING -> HarwellBoeingReader.read(text, target);
      case DIMACS -> DimacsReader.read(text, target);
      case HMETIS -> HmetisReader.read(text, target);
      case METIS -> MetisReader.read(text, target);
      default -> DelimitedReader.read(text, target);
    }
  }
}
