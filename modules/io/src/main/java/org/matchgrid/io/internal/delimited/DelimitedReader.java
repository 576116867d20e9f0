package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.matchgrid.io.Format;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Encodings;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.layout.Frame;
import org.matchgrid.io.internal.layout.Layout;
import org.matchgrid.io.internal.layout.Layouts;
import org.matchgrid.io.internal.layout.ListLayout;
import org.matchgrid.io.internal.layout.SizeLine;
import org.matchgrid.io.internal.layout.TableLayout;
import org.matchgrid.io.internal.read.Target;

/** Reads CSV, TSV and blank-separated text, as a table or as a list. */
public final class DelimitedReader {
  private DelimitedReader() {}

  /** What is done with a text that is in UTF-8 and can be read more than once. */
  @FunctionalInterface
  public interface TextReader {
    void read(Input text) throws IOException;
  }

  /** Reads a table or a list. */
  public static void read(Input input, Target target) throws IOException {
    decoded(input, text -> readUtf8(text, target), target::note);
  }

  /**
   * Reads text that is in UTF-8 or, unless it says otherwise, in a legacy code page. The reader
   * must go through the whole text before it passes anything on.
   */
  public static void decoded(Input input, TextReader reader, Consumer<String> notes)
      throws IOException {
    input.keep();
    try {
      reader.read(input);
    } catch (Rows.NotUtf8 e) {
      if (input.wrappers().contains("UTF-8")) {
        throw e;
      }
      Charset charset = CodePages.guess(input);
      reader.read(Encodings.recode(input, charset, 0));
      notes.accept("taken to be in " + charset.name());
    }
  }

  /** Reads text that is in UTF-8 and can be read more than once. */
  public static void readUtf8(Input input, Target target) throws IOException {
    ReadOptions options = target.options();
    Sample sample = Sample.of(input, options);
    Optional<SizeLine> size = SizeLine.of(sample, options, input);
    if (size.isPresent() && size.get().body() == SizeLine.Body.WRAPPED) {
      WrappedReader.read(input, sample, size.get(), target);
      return;
    }
    Layout layout = Layouts.choose(sample, size, options, input);
    if (layout instanceof ListLayout list) {
      new ListReader(input, list, target).read();
    } else {
      new TableReader(input, (TableLayout) layout, target).read();
    }
  }

  /** Starts the description with what tables and lists have in common. */
  static void describe(Format format, Frame frame, long comments, Target target) {
    String arrangement =
        format == Format.TABLE ? "table" : format == Format.EDGES ? "edge list" : "triplets";
    boolean divided = frame.width() > 1 && !target.hasFormat();
    target.found(format, arrangement + (divided ? " with " + frame.sample().describe() : ""));
    target.noteLines(frame.skipped(), "line", "above the data skipped");
    Row header = frame.header();
    target.note(header == null ? "no header" : "header on line " + header.line());
    target.noteLines(frame.commentsAbove() + comments, "comment line", "skipped");
  }

  /** Says which columns are not read, if any. */
  static void noteLeftOut(Frame frame, int[] columns, Target target) {
    if (columns.length > 0) {
      List<String> names = Arrays.stream(columns).limit(6).mapToObj(frame::name).toList();
      target.note(
          (columns.length == 1 ? "column " : "columns ")
              + String.join(" and ", names)
              + (columns.length > names.size()
                  ? " and " + (columns.length - names.size()) + " more"
                  : "")
              + " left out");
    }
  }
}
