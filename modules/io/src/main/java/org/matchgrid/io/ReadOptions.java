package org.matchgrid.io;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;

/** How to read a file. Immutable. Whatever is not set is worked out from the file. */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(new Values());

  /** Changed only before the options that hold it are made. */
  private static final class Values {
    Purpose purpose = Purpose.MATRIX;
    long unpackedLimit = 64L << 30;
    @Nullable Format format;
    @Nullable Charset encoding;
    @Nullable Character delimiter;
    @Nullable Character decimalMark;
    @Nullable Integer skippedLines;
    @Nullable Boolean header;
    @Nullable Boolean rowNames;
    @Nullable Integer indexBase;
    @Nullable Symmetry symmetry;
    @Nullable String member;
    @Nullable Repeats repeats;
    @Nullable Boolean comments;
    List<String> columns = List.of();
    List<String> margins = List.of();
    boolean missingForbidden;

    Values copy() {
      Values copy = new Values();
      copy.purpose = purpose;
      copy.unpackedLimit = unpackedLimit;
      copy.format = format;
      copy.encoding = encoding;
      copy.delimiter = delimiter;
      copy.decimalMark = decimalMark;
      copy.skippedLines = skippedLines;
      copy.header = header;
      copy.rowNames = rowNames;
      copy.indexBase = indexBase;
      copy.symmetry = symmetry;
      copy.member = member;
      copy.repeats = repeats;
      copy.comments = comments;
      copy.columns = columns;
      copy.margins = margins;
      copy.missingForbidden = missingForbidden;
      return copy;
    }
  }

  private final Values values;

  private ReadOptions(Values values) {
    this.values = values;
  }

  /** Returns the options that read a {@link Purpose#MATRIX} and work out all else. */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /** Sets what the file is read as. */
  public ReadOptions withPurpose(Purpose purpose) {
    Values changed = values.copy();
    changed.purpose = purpose;
    return new ReadOptions(changed);
  }

  /** Sets the format. */
  public ReadOptions withFormat(Format format) {
    Values changed = values.copy();
    changed.format = format;
    return new ReadOptions(changed);
  }

  /** Sets the encoding of text. A byte-order mark still comes first. */
  public ReadOptions withEncoding(Charset encoding) {
    Values changed = values.copy();
    changed.encoding = encoding;
    return new ReadOptions(changed);
  }

  /** Sets what stands between cells; a space stands for any run of blanks. */
  public ReadOptions withDelimiter(char delimiter) {
    require(
        delimiter != '\n' && delimiter != '\r' && delimiter != '"',
        "the delimiter cannot be a line end or a quote");
    Values changed = values.copy();
    changed.delimiter = delimiter;
    return new ReadOptions(changed);
  }

  /** Sets the decimal mark of delimited text, a point or a comma. The other may group digits. */
  public ReadOptions withDecimalMark(char decimalMark) {
    require(
        decimalMark == '.' || decimalMark == ',', "the decimal mark must be a point or a comma");
    Values changed = values.copy();
    changed.decimalMark = decimalMark;
    return new ReadOptions(changed);
  }

  /** Sets how many lines, such as a title, stand above the header or the first row. */
  public ReadOptions withSkippedLines(int skippedLines) {
    require(skippedLines >= 0, "the number of lines to skip cannot be negative");
    Values changed = values.copy();
    changed.skippedLines = skippedLines;
    return new ReadOptions(changed);
  }

  /** Sets whether delimited text starts with a line of column names. */
  public ReadOptions withHeader(boolean header) {
    Values changed = values.copy();
    changed.header = header;
    return new ReadOptions(changed);
  }

  /** Sets whether a table's first column holds names, or whether a list's numbers are names. */
  public ReadOptions withRowNames(boolean rowNames) {
    Values changed = values.copy();
    changed.rowNames = rowNames;
    return new ReadOptions(changed);
  }

  /**
   * Sets which columns of delimited text or a sheet are read: a table's values, or a list's row,
   * column and perhaps value, in that order. Each is a heading, a number from 1, or a range of
   * numbers such as {@code 2-5}.
   */
  public ReadOptions withColumns(List<String> columns) {
    Values changed = values.copy();
    changed.columns = List.copyOf(columns);
    return new ReadOptions(changed);
  }

  /**
   * Sets the labels of those rows and columns in a table of costs that the caller will take out
   * itself. Any other that is called "Capacity", "Supply" or the like is refused.
   */
  public ReadOptions withMargins(List<String> labels) {
    Values changed = values.copy();
    changed.margins = List.copyOf(labels);
    return new ReadOptions(changed);
  }

  /** Sets whether the lines of delimited text that start with # or % are comments, or all data. */
  public ReadOptions withComments(boolean comments) {
    Values changed = values.copy();
    changed.comments = comments;
    return new ReadOptions(changed);
  }

  /** Sets whether NaN, NA, n/a, a dash and x count as empty cells instead of being refused. */
  public ReadOptions withMissingForbidden(boolean missingForbidden) {
    Values changed = values.copy();
    changed.missingForbidden = missingForbidden;
    return new ReadOptions(changed);
  }

  /** Sets the index, 0 or 1, of the first row and column in a list of entries. */
  public ReadOptions withIndexBase(int indexBase) {
    require(indexBase == 0 || indexBase == 1, "indices count from 0 or from 1");
    Values changed = values.copy();
    changed.indexBase = indexBase;
    return new ReadOptions(changed);
  }

  /**
   * Sets what an entry implies for its mirror image, whatever the file says. An image that the file
   * lists too is not added again; finding those needs memory even in a stream.
   */
  public ReadOptions withSymmetry(Symmetry symmetry) {
    Values changed = values.copy();
    changed.symmetry = symmetry;
    return new ReadOptions(changed);
  }

  /** Sets what to take: a file of an archive, a NumPy or MATLAB array, or a sheet. */
  public ReadOptions withMember(String member) {
    Values changed = values.copy();
    changed.member = member;
    return new ReadOptions(changed);
  }

  /**
   * Sets what becomes of entries in the same place. Unless it is set they add up, but a list of
   * costs that is read into memory is refused. The least and the greatest need memory even in a
   * stream.
   */
  public ReadOptions withRepeats(Repeats repeats) {
    Values changed = values.copy();
    changed.repeats = repeats;
    return new ReadOptions(changed);
  }

  /** Sets the most bytes that a compressed file may unpack to; 64 GiB by default. */
  public ReadOptions withUnpackedLimit(long unpackedLimit) {
    require(unpackedLimit > 0, "the limit on the unpacked size must be positive");
    Values changed = values.copy();
    changed.unpackedLimit = unpackedLimit;
    return new ReadOptions(changed);
  }

  /** Returns what the file is read as. */
  public Purpose purpose() {
    return values.purpose;
  }

  /** Returns the format, if set. */
  public Optional<Format> format() {
    return Optional.ofNullable(values.format);
  }

  /** Returns the encoding of text, if set. */
  public Optional<Charset> encoding() {
    return Optional.ofNullable(values.encoding);
  }

  /** Returns what stands between cells, if set. */
  public Optional<Character> delimiter() {
    return Optional.ofNullable(values.delimiter);
  }

  /** Returns the decimal mark of delimited text, if set. */
  public Optional<Character> decimalMark() {
    return Optional.ofNullable(values.decimalMark);
  }

  /** Returns how many lines stand above delimited text, if set. */
  public OptionalInt skippedLines() {
    return values.skippedLines == null ? OptionalInt.empty() : OptionalInt.of(values.skippedLines);
  }

  /** Returns whether delimited text starts with a header, if set. */
  public Optional<Boolean> header() {
    return Optional.ofNullable(values.header);
  }

  /** Returns whether rows have names, if set. */
  public Optional<Boolean> rowNames() {
    return Optional.ofNullable(values.rowNames);
  }

  /** Returns the columns that are read, or an empty list if they are not set. */
  public List<String> columns() {
    return values.columns;
  }

  /** Returns the labels of the rows and columns that the caller will take out. */
  public List<String> margins() {
    return values.margins;
  }

  /** Returns whether lines that start with # or % are comments, if set. */
  public Optional<Boolean> comments() {
    return Optional.ofNullable(values.comments);
  }

  /** Returns whether NaN and its like count as empty cells. */
  public boolean missingForbidden() {
    return values.missingForbidden;
  }

  /** Returns the index of a list's first row and column, if set. */
  public OptionalInt indexBase() {
    return values.indexBase == null ? OptionalInt.empty() : OptionalInt.of(values.indexBase);
  }

  /** Returns what an entry implies for its mirror image, if set. */
  public Optional<Symmetry> symmetry() {
    return Optional.ofNullable(values.symmetry);
  }

  /** Returns the file to take from an archive, if set. */
  public Optional<String> member() {
    return Optional.ofNullable(values.member);
  }

  /** Returns what becomes of entries in the same place, if set. */
  public Optional<Repeats> repeats() {
    return Optional.ofNullable(values.repeats);
  }

  /** Returns the most bytes that a compressed file may unpack to. */
  public long unpackedLimit() {
    return values.unpackedLimit;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InputException(message);
    }
  }
}
