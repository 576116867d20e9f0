package org.matchgrid.io;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.io.internal.read.Reading;
import org.matchgrid.io.internal.read.StreamedFile;
import org.matchgrid.io.internal.report.Report;
import org.matchgrid.io.internal.report.ReportFiles;

/**
 * Reads and writes matrices. A file that is read may be compressed or in an archive, and the path
 * {@code -} is standard input. A file that is written appears whole or not at all.
 *
 * <p>Every fault is an {@link InputException} whose message names the file, the place and the
 * cause.
 */
public final class MatrixFiles {
  private MatrixFiles() {}

  /** Reads a file as a sparse matrix. */
  public static MatrixFile read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a file into memory. */
  public static MatrixFile read(Path file, ReadOptions options) {
    return Reading.collect(file, options);
  }

  /** Returns the entries of a file as a stream, read as a sparse matrix. */
  public static MatrixStream stream(Path file) {
    return stream(file, ReadOptions.defaults());
  }

  /**
   * Returns the entries of a file as a stream, which holds no entries in memory. The file is read
   * anew, and its faults are thrown, each time that the stream is sent. A pipe can be sent once.
   */
  public static MatrixStream stream(Path file, ReadOptions options) {
    return new StreamedFile(file, options);
  }

  /**
   * Writes a matrix to a {@code .mtx} or {@code .mtx.gz} file, with numbers that read back exactly.
   * The matrix is sent twice.
   */
  public static void write(Path file, EntrySource matrix) {
    ReportFiles.write(file, "mtx", new Report("write").withMatrix(matrix));
  }

  /**
   * Writes the pairs of a matching to a {@code .csv} or {@code .csv.gz} file: a row and its column
   * on each line, counted from 0.
   */
  public static void writePairs(Path file, Matching matching) {
    int[] columnOfRow = matching.columnOfRow();
    Iterable<List<Object>> pairs =
        () ->
            IntStream.range(0, columnOfRow.length)
                .filter(row -> columnOfRow[row] != Matching.UNMATCHED)
                .mapToObj(row -> List.<Object>of(row, columnOfRow[row]))
                .iterator();
    Report.Table table = new Report.Table(List.of("row", "column"), pairs);
    ReportFiles.write(file, "csv", new Report("write").withTable(() -> table));
  }
}
