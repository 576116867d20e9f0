package org.matchgrid.io.internal.format;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads an hMETIS hypergraph, with a row for each net and a column for each vertex. */
final class HmetisReader {
  private HmetisReader() {}

  static void read(Input input, Target target) throws IOException {
    try (Lines lines = new Lines(input)) {
      if (!lines.nextData()) {
        throw lines.fault("the line with the numbers of nets and vertices is missing");
      }
      int nets = Limits.count(lines.whole("number of nets"), "nets", lines);
      int vertices = Limits.count(lines.whole("number of vertices"), "vertices", lines);
      long code = lines.hasField() ? lines.whole("format code") : 0;
      lines.end("the format code");
      if (code != 0 && code != 1 && code != 10 && code != 11) {
        throw lines.fault("the format code is " + code + ", but must be 0, 1, 10 or 11");
      }
      target.found(
          Format.HMETIS,
          "hMETIS hypergraph"
              + (code % 10 == 1 ? ", net weights" : "")
              + (code >= 10 ? ", vertex weights" : ""));
      target.start(Shape.sparse(nets, vertices, -1), lines);
      DoubleArrayList netWeights = new DoubleArrayList();
      for (int net = 0; net < nets; net++) {
        lines.nextOf(net, nets, "nets");
        if (code % 10 == 1) {
          netWeights.add(lines.weight("net's weight"));
        }
        while (lines.hasField()) {
          target.add(net, lines.index("vertex", 1, vertices), 1);
        }
      }
      DoubleArrayList vertexWeights = new DoubleArrayList();
      for (int vertex = 0; code >= 10 && vertex < vertices; vertex++) {
        lines.nextOf(vertex, vertices, "vertex weights");
        vertexWeights.add(lines.weight("vertex's weight"));
        lines.end("the vertex's weight");
      }
      lines.endOf(code >= 10 ? vertices : nets, code >= 10 ? "vertex weights" : "nets");
      target.weights(netWeights.toDoubleArray(), vertexWeights.toDoubleArray());
    }
  }
}
