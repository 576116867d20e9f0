package org.matchgrid.io;

/** The file formats that can be read. */
public enum Format {
  /** Matrix Market, coordinate or array. */
  MATRIX_MARKET,
  /** Harwell-Boeing or Rutherford-Boeing, assembled or elemental. */
  HARWELL_BOEING,
  /** A NumPy array of one or two dimensions. */
  NPY,
  /** A SciPy sparse matrix, or one NumPy array, in a zip file. */
  NPZ,
  /** Delimited text with one row of the matrix a line. */
  TABLE,
  /** Delimited text with a row, a column and perhaps a value on each line. */
  TRIPLETS,
  /** Like {@link #TRIPLETS}, but both ends are nodes of one network, so the matrix is square. */
  EDGES,
  /** A DIMACS assignment problem. */
  DIMACS,
  /** An hMETIS hypergraph. */
  HMETIS,
  /** A METIS graph. */
  METIS,
  /** A MATLAB file of version 5 to 7.3. */
  MATLAB,
  /** An Excel workbook, whose sheet holds a table or a list. */
  XLSX,
  /** Cytoscape's simple interaction format: a node, a relation and other nodes on each line. */
  SIF,
  /** A LEDA graph. */
  LEDA,
  /** A node and its neighbours on each line, as NetworkX writes them. */
  ADJACENCY_LIST
}
