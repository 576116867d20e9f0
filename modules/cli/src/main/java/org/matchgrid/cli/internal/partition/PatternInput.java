package org.matchgrid.cli.internal.partition;

import java.util.Arrays;
import java.util.List;
import org.matchgrid.cli.internal.input.Input;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.cli.internal.site.Site;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.report.Report;

/**
 * A whole matrix or hypergraph in this process. Names and weights are empty if it has none.
 *
 * @param hypergraph whether it came from an hMETIS file, where a vertex weighs 1 by default
 * @param weightedEdges whether it came from a METIS file that gives its edges weights
 */
record PatternInput(
    SparseMatrix matrix,
    List<String> rowNames,
    List<String> columnNames,
    double[] rowWeights,
    double[] columnWeights,
    boolean hypergraph,
    boolean weightedEdges) {

  /** Reads a file, or fetches a matrix that the grid holds. */
  static PatternInput read(Session session, String file) {
    if (file.startsWith(Site.STORED)) {
      // Unlike read, this takes a complex matrix, of which a pattern needs only the moduli.
      Input held = session.sparse(file, Purpose.HYPERGRAPH);
      double[] none = {};
      return new PatternInput(
          SparseMatrix.from(held.matrix()),
          held.rowNames(),
          held.columnNames(),
          none,
          none,
          false,
          false);
    }
    LocalInput read = session.read(file, Purpose.HYPERGRAPH);
    return new PatternInput(
        read.sparse(),
        read.rowNames(),
        read.columnNames(),
        read.rowWeights(),
        read.columnWeights(),
        read.format() == Format.HMETIS,
        read.format() == Format.METIS
            && Arrays.stream(RowBlock.of(read.sparse()).value())
                .anyMatch(weight -> weight != 1 && weight != 0));
  }

  /** Returns the rows without their stored zeros. */
  RowBlock pattern() {
    return RowBlock.of(matrix).withoutZeros();
  }

  /** Adds the fields and the line for the size. */
  void addSize(Report report) {
    int entries = pattern().entries();
    report
        .field("rows", matrix.rows())
        .field("columns", matrix.columns())
        .field("entries", entries);
    report.line("size", Words.size(matrix.rows(), matrix.columns(), entries));
  }
}
