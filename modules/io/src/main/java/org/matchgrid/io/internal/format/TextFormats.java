package org.matchgrid.io.internal.format;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.network.LedaReader;
import org.matchgrid.io.internal.read.Target;

/** Tells the text formats apart. */
final class TextFormats {
  private TextFormats() {}

  /** Returns the format of a text, or null for delimited text. */
  static @Nullable Format guess(Input text, ReadOptions options) throws IOException {
    if (Banner.find(Lines.ofHead(text))) {
      return Format.MATRIX_MARKET;
    }
    if (text.head().length == 0) {
      throw text.fault("the file is empty");
    }
    refuseOtherFiles(text);
    if (HarwellBoeingHeader.isAt(Lines.ofHead(text))) {
      return Format.HARWELL_BOEING;
    }
    if (DimacsReader.isAt(Lines.ofHead(text))) {
      return Format.DIMACS;
    }
    if (LedaReader.isAt(Lines.ofHead(text))) {
      return Format.LEDA;
    }
    String extension = text.extension();
    return switch (extension) {
      case "mtx", "mm" -> Format.MATRIX_MARKET;
      case "rb", "hb" -> Format.HARWELL_BOEING;
      case "asn" -> Format.DIMACS;
      case "sif" -> Format.SIF;
      case "gw", "leda" -> Format.LEDA;
      case "adjlist" -> Format.ADJACENCY_LIST;
      case "hgr" -> Format.HMETIS;
      case "graph", "metis" -> Format.METIS;
      case "npy", "npz" -> throw text.fault("it does not start as a NumPy file does");
      case "csv", "tsv" -> null;
      default ->
          extension.matches("[rcpi][sur][ae]") ? Format.HARWELL_BOEING : graphFormat(text, options);
    };
  }

  static void refuseOtherFiles(Input text) {
    if (text.has(0, "\u00d0\u00cf\u0011\u00e0")) {
      throw text.fault("this is an old or encrypted workbook; save it as plain .xlsx or CSV");
    }

    if (text.has(0, "(\u00b5/\u00fd")) {
      throw text.fault("this is packed with Zstandard; pipe it in through zstd -dc");
    }
    for (int k = 0; k < text.head().length; k++) {
      if (text.head()[k] == 0) {
        throw text.fault(
            "byte " + k + " is zero, so this is not text, and it is no known binary format");
      }
    }
    Lines lines = Lines.ofHead(text);
    String start = lines.nextData() ? lines.word().toLowerCase(Locale.ROOT) : "";
    if (start.matches("(?s)(<!doctype|<html|<\\?xml|[{\\[]$|\\{\"|\\[[\\[{]).*")) {
      throw text.fault("this looks like HTML, XML or JSON, not like a matrix");
    }
  }

  /**
   * The METIS formats have no signature: only counts, and then lines of whole numbers. A text with
   * such lines is in one of them if all of it agrees with the counts. Lines of equal length are
   * more likely a list or a table, unless a hypergraph is wanted.
   */
  private static @Nullable Format graphFormat(Input text, ReadOptions options) throws IOException {
    Lines lines = Lines.ofHead(text);
    int first = lines.nextData() ? countWholeNumbers(lines) : -1;
    if (first < 2 || first > 4) {
      return null;
    }
    boolean ragged = false;
    while (lines.nextData()) {
      int count = countWholeNumbers(lines);
      if (count < 0) {
        return null;
      }
      ragged |= count != first && (text.head().length < Input.HEAD || lines.number() < 1000);
    }
    if (ragged || options.purpose() == Purpose.HYPERGRAPH) {
      text.keep();
      // A table of small whole costs under its size would pass for a hypergraph.
      boolean values = options.purpose() == Purpose.COSTS || options.purpose() == Purpose.POINTS;
      for (Format format : List.of(Format.METIS, Format.HMETIS)) {
        if ((format == Format.METIS || !values) && reads(text, format)) {
          return format;
        }
      }
    }
    return null;
  }

  /** Returns how many fields are left on a line, or -1 if one of them is no whole number. */
  static int countWholeNumbers(Lines lines) {
    int count = 0;
    for (; lines.hasField(); count++) {
      if (!lines.word().chars().allMatch(c -> c >= '0' && c <= '9')) {
        return -1;
      }
    }
    return count;
  }

  private static boolean reads(Input text, Format format) throws IOException {
    try {
      Formats.readText(text, format, Target.discarding());
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
