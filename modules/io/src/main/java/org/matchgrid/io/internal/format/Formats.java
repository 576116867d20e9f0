package org.matchgrid.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.io.Format;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.delimited.DelimitedReader;
import org.matchgrid.io.internal.delimited.Records;
import org.matchgrid.io.internal.input.Archive;
import org.matchgrid.io.internal.input.Containers;
import org.matchgrid.io.internal.input.Encodings;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.matlab.MatlabReader;
import org.matchgrid.io.internal.network.LedaReader;
import org.matchgrid.io.internal.network.NeighborsReader;
import org.matchgrid.io.internal.read.Target;
import org.matchgrid.io.internal.workbook.WorkbookReader;

/** Finds the format of an input, by content first and then by name, and runs its reader. */
public final class Formats {
  private Formats() {}

  /** Reads an input that is unpacked. */
  public static void read(Input input, Target target) throws IOException {
    Format given = target.options().format().orElse(null);
    boolean zip = input.has(0, "PK\3\4");
    Optional<Archive> archive =
        zip ? Archive.of(input, target.options().unpackedLimit()) : Optional.empty();
    Input read = input;
    if (archive.isPresent() && archive.get().isWorkbook()) {
      WorkbookReader.read(input, archive.get(), target);
    } else if (given == Format.XLSX) {
      throw input.fault("it is no Excel workbook");
    } else if (given == Format.NPY || (given == null && input.has(0, NpyArray.MAGIC))) {
      NpyReader.read(input, target);
    } else if (given == Format.NPZ || (given == null && zip)) {
      NpzReader.read(input, archive, target);
    } else if (given == Format.MATLAB || (given == null && Containers.isMatlab(input))) {
      MatlabReader.read(input, target);
    } else {
      read = Encodings.decode(input, target.options().encoding());
      readText(read, given == null ? TextFormats.guess(read, target.options()) : given, target);
    }
    read.wrappers().forEach(target::note);
  }

  /** Returns the records of delimited text or of a sheet, and nothing for a file of a matrix. */
  public static Optional<Records> records(Input input, ReadOptions options) throws IOException {
    boolean zip = input.has(0, "PK\3\4");
    Optional<Archive> archive = zip ? Archive.of(input, options.unpackedLimit()) : Optional.empty();
    List<String> notes = new ArrayList<>();
    List<Records> read = new ArrayList<>();
    if (archive.isPresent() && archive.get().isWorkbook()) {
      read.add(
          new Records(WorkbookReader.text(input, archive.get(), options, notes::add), options));
    } else if (zip || input.has(0, NpyArray.MAGIC) || Containers.isMatlab(input)) {
      return Optional.empty();
    } else {
      Input text = Encodings.decode(input, options.encoding());
      if (Banner.find(Lines.ofHead(text))) {
        return Optional.empty();
      }
      TextFormats.refuseOtherFiles(text);
      DelimitedReader.decoded(text, each -> read.add(new Records(each, options)), notes::add);
    }
    notes.forEach(read.get(0)::note);
    return Optional.of(read.get(0));
  }

  /** Without a format, the text is delimited and its reader tells a table from a list. */
  static void readText(Input text, @Nullable Format format, Target target) throws IOException {
    switch (format == null ? Format.TABLE : format) {
      case MATRIX_MARKET -> MatrixMarketReader.read(text, target);
      case HARWELL_BOEING -> HarwellBoeingReader.read(text, target);
      case DIMACS -> DimacsReader.read(text, target);
      case HMETIS -> HmetisReader.read(text, target);
      case METIS -> MetisReader.read(text, target);
      case SIF, ADJACENCY_LIST -> NeighborsReader.read(text, format == Format.SIF, target);
      case LEDA -> LedaReader.read(text, target);
      default -> DelimitedReader.read(text, target);
    }
  }
}
