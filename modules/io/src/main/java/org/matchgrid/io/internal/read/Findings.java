package org.matchgrid.io.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.Matrix;
import org.matchgrid.io.Format;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.internal.input.Place;

/** What a reader learns beside the entries. */
final class Findings {
  final List<String> notes = new ArrayList<>();
  @Nullable Format format;
  boolean rounded;
  List<String> rowNames = List.of();
  List<String> columnNames = List.of();
  double[] rowWeights = new double[0];
  double[] columnWeights = new double[0];

  /** Gives both sides of a network the names that either has. */
  void shareNames(Place file) {
    if (!rowNames.isEmpty() && !columnNames.isEmpty() && !rowNames.equals(columnNames)) {
      throw file.fault("a network's rows and columns must have the same names in the same order");
    }
    rowNames = rowNames.isEmpty() ? columnNames : rowNames;
    columnNames = rowNames;
  }

  String description() {
    return String.join(", ", notes);
  }

  MatrixFile with(Matrix matrix) {
    return new ReadFile(
        matrix,
        rowNames,
        columnNames,
        rowWeights,
        columnWeights,
        Objects.requireNonNull(format),
        description(),
        rounded);
  }
}
