package org.matchgrid.io.internal.network;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.read.Labels;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/**
 * Reads lines of a node and its neighbours: NetworkX's adjacency lists, and Cytoscape's SIF, which
 * has a relation after the node. A node may stand alone. One pass finds the nodes, and one the
 * edges.
 */
public final class NeighborsReader {
  private final Input input;
  private final boolean hasRelations;
  private final Labels nodes = new Labels(false);
  private final Pattern separator;

  private NeighborsReader(Input input, boolean hasRelations) {
    this.input = input;
    this.hasRelations = hasRelations;
    String head = new String(input.head(), StandardCharsets.ISO_8859_1);
    // Where there are tabs, names may have blanks in them.
    separator = Pattern.compile(head.indexOf('\t') >= 0 && hasRelations ? " *+\t\\s*+" : "\\s++");
  }

  /** Reads a SIF file, or else an adjacency list. */
  public static void read(Input input, boolean sif, Target target) throws IOException {
    input.keep();
    target.found(sif ? Format.SIF : Format.ADJACENCY_LIST, sif ? "SIF network" : "adjacency list");
    NeighborsReader reader = new NeighborsReader(input, sif);
    reader.send(reader.survey(target), target);
  }

  private long survey(Target target) throws IOException {
    long edges = 0;
    long comments = 0;
    try (Lines lines = new Lines(input)) {
      while (lines.nextFilled()) {
        comments += isComment(lines) ? 1 : 0;
        List<String> names = names(lines);
        names.forEach(nodes::add);
        edges += Math.max(0, names.size() - 1);
      }
    }
    nodes.settleAsNames();
    if (nodes.size() == 0) {
      throw input.fault("the file has no nodes");
    }
    target.noteLines(comments, "comment line", "skipped");
    return edges;
  }

  private void send(long edges, Target target) throws IOException {
    try (Lines lines = new Lines(input)) {
      target.start(Shape.sparse(nodes.size(), nodes.size(), edges), lines);
      while (lines.nextFilled()) {
        int[] ends = names(lines).stream().mapToInt(nodes::indexOf).toArray();
        for (int k = 1; k < ends.length; k++) {
          if (ends[0] < 0 || ends[k] < 0) {
            throw lines.fault("the file changed while it was read");
          }
          target.add(ends[0], ends[k], 1);
        }
      }
    }
    List<String> names = nodes.names();
    target.names(names, names);
  }

  /** SIF has no comments, so that a name may start with anything. */
  private boolean isComment(Lines lines) {
    return !hasRelations && lines.peek() == '#';
  }

  /** Returns the node of a line and then its neighbours. */
  private List<String> names(Lines lines) {
    if (isComment(lines)) {
      return List.of();
    }
    String text = lines.restAsValidUtf8().strip();
    int comment = hasRelations ? -1 : text.indexOf(" #");
    List<String> names =
        new ArrayList<>(
            Arrays.asList(separator.split(comment < 0 ? text : text.substring(0, comment))));
    names.removeIf(name -> name.isEmpty() || name.equals("\u001a"));
    if (hasRelations && names.size() == 2) {
      throw lines.fault(
          "the line needs a node, a relation and another node; for plain pairs, use --format edges");
    }
    if (!hasRelations && text.contains(" {")) {
      throw lines.fault(
          "the line has attributes, as a multiline adjacency list has; save the network as an edge list");
    }
    if (hasRelations && names.size() > 2) {
      names.remove(1);
    }
    return names;
  }
}
