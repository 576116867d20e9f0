package org.matchgrid.io.internal.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.delimited.DelimitedReader;
import org.matchgrid.io.internal.input.Archive;
import org.matchgrid.io.internal.input.Containers;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Target;

/**
 * Reads one sheet of an Excel workbook. The sheet is written out as delimited text, with a line for
 * each of its rows, so that its layout is worked out by the same rule as any other.
 */
public final class WorkbookReader {
  private WorkbookReader() {}

  /** Reads a table or a list. */
  public static void read(Input input, Archive parts, Target target) throws IOException {
    Input text = text(input, parts, target.options(), words -> target.found(Format.XLSX, words));
    DelimitedReader.readUtf8(text, target);
  }

  /** Returns the only sheet that is visible and has cells, or the one that is asked for. */
  public static Input text(Input input, Archive parts, ReadOptions options, Consumer<String> notes)
      throws IOException {
    if (options.delimiter().isPresent()) {
      throw input.fault("--delimiter is given, but this is a workbook");
    }
    checkParts(input, parts, options.unpackedLimit());
    Path file = input.file();
    try (ReadableWorkbook workbook =
        new ReadableWorkbook(file.toFile(), new ReadingOptions(true, false))) {
      SheetText sheet = choose(workbook, input, options, notes);
      sheet.remarks().forEach(notes);
      return input.derived(sheet.title(), sheet::writeTo);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      throw new InputException(input.name() + ": the workbook is damaged", e);
    } catch (OutOfMemoryError e) {
      throw input.fault(
          "the workbook is damaged, or needs a larger heap, such as JAVA_OPTS=-Xmx8g gives");
    }
  }

  /** The library compares no checksum, and unpacks without a limit. */
  private static void checkParts(Input input, Archive parts, long limit) throws IOException {
    long unpacked = 0;
    for (String part : parts.members()) {
      if (part.endsWith(".xml") || part.endsWith(".rels")) {
        try (InputStream bytes = parts.member(part).open()) {
          unpacked += bytes.transferTo(OutputStream.nullOutputStream());
        }
      }
      if (unpacked > limit) {
        throw input.fault(Failures.unpacksBeyond(limit));
      }
    }
  }

  private static SheetText choose(
      ReadableWorkbook workbook, Input input, ReadOptions options, Consumer<String> notes)
      throws IOException {
    Optional<String> wanted = Containers.wantedInside(input, options);
    List<SheetText> found = new ArrayList<>();
    for (Sheet sheet : workbook.getSheets().toList()) {
      if (wanted
          .map(name -> name.equalsIgnoreCase(sheet.getName()))
          .orElse(sheet.getVisibility() == SheetVisibility.VISIBLE)) {
        found.add(new SheetText(sheet, input, options));
      }
    }
    boolean named = !found.isEmpty();
    found.removeIf(SheetText::isEmpty);
    List<SheetText> data =
        found.size() == 1 ? found : found.stream().filter(each -> !each.isProse()).toList();
    if (data.size() == 1) {
      notes.accept("sheet " + Place.quote(data.get(0).name()) + " of an Excel workbook");
      found.stream()
          .filter(each -> !data.contains(each))
          .forEach(each -> notes.accept("sheet " + Place.quote(each.name()) + " left out"));
      return data.get(0);
    }
    if (found.isEmpty() && named) {
      throw input.fault(
          wanted.isPresent()
              ? "the sheet is empty"
              : "the workbook has no visible sheet with cells");
    }
    throw input.fault(
        wanted.map(name -> "no sheet is called " + Place.quote(name) + "; ").orElse("")
            + "the workbook has the sheets "
            + Place.some(workbook.getSheets().map(sheet -> Place.quote(sheet.getName())).toList())
            + "; choose one with --member");
  }
}
