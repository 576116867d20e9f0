package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.nio.charset.Charset;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Encodings;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.read.Target;

/** Reads CSV, TSV and blank-separated text, as a table or as a list. */
public final class DelimitedReader {
  private DelimitedReader() {}

  /** Reads text that is in UTF-8 or, unless it says otherwise, in a legacy code page. */
  public static void read(Input input, Target target) throws IOException {
    input.keep();
    try {
      readUtf8(input, target);
    } catch (Rows.NotUtf8 e) {
      if (input.wrappers().contains("UTF-8")) {
        throw e;
      }
      // The first pass covers the whole text, so nothing has reached the target yet.
      Charset charset = CodePages.guess(input);
      readUtf8(Encodings.recode(input, charset, 0), target);
      target.note("taken to be in " + charset.name());
    }
  }

  private static void readUtf8(Input input, Target target) throws IOException {
    ReadOptions options = target.options();
    Layout layout = Layout.of(Sample.of(input, options), options, input);
    Format format =
        options.format().orElseGet(() -> Arrangement.guess(layout, options.purpose(), input));
    if (format == Format.TABLE) {
      new TableReader(input, layout, target).read();
    } else {
      boolean network = format == Format.EDGES || options.purpose() == Purpose.NETWORK;
      new ListReader(input, layout, network, target).read();
    }
  }

  /** Starts the description with what tables and lists have in common. */
  static void describe(Format format, Layout layout, Target target) {
    String arrangement =
        format == Format.TABLE ? "table" : format == Format.EDGES ? "edge list" : "triplets";
    target.found(
        format, arrangement + (layout.width() > 1 ? " with " + layout.sample().describe() : ""));
    if (layout.titles() > 0) {
      target.note(
          layout.titles() + (layout.titles() == 1 ? " title line" : " title lines") + " skipped");
    }
    Row header = layout.header();
    target.note(header == null ? "no header" : "header on line " + header.line());
  }
}
