package org.matchgrid.cli.internal.linear;

import java.util.List;
import java.util.Optional;
import org.matchgrid.cli.internal.input.LocalInput;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.cli.internal.run.Session;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.Purpose;

/** A matrix of a linear system, with what it takes to refuse it in the words of its file. */
record SystemMatrix(
    String file, SparseMatrix values, List<String> rowNames, List<String> columnNames) {
  /** Reads a real, square matrix. */
  static SystemMatrix read(Session session, String file) {
    LocalInput read = session.read(file, Purpose.MATRIX);
    SparseMatrix values = read.sparse();
    if (values.rows() != values.columns() || values.isComplex()) {
      String found = values.isComplex() ? "complex" : values.rows() + " by " + values.columns();
      throw new InputException(
          file + ": solve needs a real, square matrix, and this one is " + found);
    }
    return new SystemMatrix(file, values, read.rowNames(), read.columnNames());
  }

  /**
   * Returns the refusal of a structurally singular matrix. It matches, so ask only after a failure.
   */
  Optional<InputException> singularity() {
    return Matchings.match(values).shortage().map(this::refusal);
  }

  private InputException refusal(Shortage shortage) {
    return new InputException(
        file
            + ": the matrix is structurally singular: "
            + Words.why(shortage, rowNames, columnNames));
  }
}
