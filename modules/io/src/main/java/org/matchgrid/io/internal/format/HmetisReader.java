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
    input.keep();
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
      long empty = code % 10 == 1 ? 0 : emptyNets(input, nets, code >= 10 ? vertices : 0);
      if (empty > 0) {
        target.note(empty + (empty == 1 ? " empty net" : " empty nets"));
      }
      DoubleArrayList netWeights = new DoubleArrayList();
      for (int net = 0; net < nets; net++) {
        if (empty == 0) {
          lines.nextOf(net, nets, "nets");
        } else if (nextNet(lines) && !lines.hasField()) {
          empty--;
        }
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

  /**
   * Counts the blank lines that stand for nets: as many as the header promises beyond the filled
   * lines. If more than these lie among the filled ones, they only space out a file that is cut
   * off.
   */
  private static long emptyNets(Input input, int nets, int weights) throws IOException {
    try (Lines lines = new Lines(input)) {
      lines.nextData();
      long filled = 0;
      long blank = 0;
      long amongFilled = 0;
      long previous = lines.number();
      while (lines.nextFilled()) {
        blank += lines.number() - previous - 1;
        previous = lines.number();
        if (lines.hasField()) {
          filled++;
          amongFilled = blank;
        } else if (!isComment(lines)) {
          blank++;
        }
      }
      blank += lines.number() - previous;
      long missing = (long) nets + weights - filled;
      return missing > 0 && missing <= blank && amongFilled <= missing ? missing : 0;
    }
  }

  /** Moves to the next line that is no comment. */
  private static boolean nextNet(Lines lines) {
    while (lines.next()) {
      if (!isComment(lines)) {
        return true;
      }
    }
    throw lines.fault("the file changed while it was read");
  }

  private static boolean isComment(Lines lines) {
    return lines.peek() == '%' || lines.peek() == '#';
  }
}
