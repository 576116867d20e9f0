package org.matchgrid.io;

import java.util.List;
import org.matchgrid.core.Matrix;
import org.matchgrid.core.SparseMatrix;

/** What a file held. Do not implement it. */
public interface MatrixFile {
  /** Returns the matrix, sparse or dense as its {@link Purpose} says. */
  Matrix matrix();

  /** Returns the matrix as a sparse one. A dense one is copied, without its forbidden cells. */
  SparseMatrix sparse();

  /** Returns the name of each row, or an empty list if the file has none. */
  List<String> rowNames();

  /** Returns the name of each column, or an empty list if the file has none. */
  List<String> columnNames();

  /** Returns the weight of each row (a hypergraph's nets), or an empty array. */
  double[] rowWeights();

  /** Returns the weight of each column (a hypergraph's or graph's vertices), or an empty array. */
  double[] columnWeights();

  /** Returns the format that the file was read in, whether it was given or found. */
  Format format();

  /** Returns one line for people on how the file was understood, every guess included. */
  String description();

  /**
   * Returns whether a whole number above 2^53 had to be rounded. What is optimal for the matrix
   * need then not be optimal for the file.
   */
  default boolean rounded() {
    return false;
  }
}
