package org.matchgrid.io.internal.format;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads a METIS graph as its adjacency matrix. A blank line is a vertex without neighbours. */
final class MetisReader {
  private final Lines lines;
  private final Target target;
  private final int vertices;
  private final long edges;
  private final boolean hasSizes;
  private final boolean hasEdgeWeights;
  private final long weightsAVertex;
  private final DoubleArrayList weights = new DoubleArrayList();
  private long ends;

  /** Each edge adds a hash at one end and takes it away at the other, so this returns to zero. */
  private long imbalance;

  static void read(Input input, Target target) throws IOException {
    try (Lines lines = new Lines(input)) {
      new MetisReader(lines, target).readVertices();
    }
  }

  private MetisReader(Lines lines, Target target) {
    this.lines = lines;
    this.target = target;
    if (!lines.nextData()) {
      throw lines.fault("the line with the numbers of vertices and edges is missing");
    }
    vertices = Limits.count(lines.whole("number of vertices"), "vertices", lines);
    edges = lines.whole("number of edges");
    long code = lines.hasField() ? lines.whole("format code") : 0;
    long constraints = lines.hasField() ? lines.whole("number of vertex weights") : 1;
    lines.end("the number of vertex weights");
    if (code < 0 || code > 111 || code / 10 % 10 > 1 || code % 10 > 1) {
      throw lines.fault("the format code is " + code + ", but must be up to three digits 0 or 1");
    }
    hasSizes = code >= 100;
    hasEdgeWeights = code % 10 == 1;
    weightsAVertex = code / 10 % 10 * Math.max(constraints, 1);
    target.found(Format.METIS, "METIS graph" + (hasEdgeWeights ? ", edge weights" : ""));
    if (weightsAVertex > 0) {
      target.note(
          weightsAVertex == 1
              ? "vertex weights"
              : "the first of " + weightsAVertex + " vertex weights");
    }
    target.start(Shape.sparse(vertices, vertices, 2 * edges), lines);
  }

  private void readVertices() {
    int vertex = 0;
    while (vertex < vertices && lines.next()) {
      if (lines.peek() != '%' && lines.peek() != '#') {
        readVertex(vertex++);
      }
    }
    // Editors drop blank lines at the end, which only vertices with nothing to say can have been.
    if (vertex < vertices && (ends != 2 * edges || weightsAVertex > 0 || hasSizes)) {
      lines.nextOf(vertex, vertices, "vertices");
    }
    lines.endOf(vertices, "vertices");
    if (ends != 2 * edges) {
      throw lines.fault(
          "the header promises "
              + edges
              + " edges, each listed at both ends, but the file lists "
              + ends
              + " ends");
    }
    if (imbalance != 0) {
      throw lines.fault("some edge is not listed at both of its ends");
    }
    target.weights(new double[0], weights.toDoubleArray());
  }

  private void readVertex(int vertex) {
    if (hasSizes) {
      lines.weight("vertex's size");
    }
    for (long k = 0; k < weightsAVertex; k++) {
      double weight = lines.weight("vertex's weight");
      if (k == 0) {
        weights.add(weight);
      }
    }
    for (; lines.hasField(); ends++) {
      int other = lines.index("vertex", 1, vertices);
      target.add(vertex, other, hasEdgeWeights ? lines.real("edge's weight") : 1);
      long edge = (long) Math.min(vertex, other) << 32 | Math.max(vertex, other);
      imbalance += Integer.signum(other - vertex) * HashCommon.mix(edge);
    }
  }
}
