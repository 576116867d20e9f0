package org.matchgrid.align;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded networks for tests. A node's true partner in a copy has the same name. */
public final class Networks {
  private Networks() {}

  /** Parses edges such as "a-b" and lone nodes such as "c", with spaces between them. */
  public static Network parse(String text) {
    Network.Builder builder = Network.builder();
    for (String item : text.split(" ", -1)) {
      String[] ends = item.split("-", -1);
      builder.addEdge(ends[0], ends[ends.length - 1]);
    }
    return builder.build();
  }

  /** Draws edges uniformly, loops and repeats among them; some nodes may stay isolated. */
  public static Network random(int nodes, int edges, Random random) {
    Network.Builder builder = Network.builder();
    for (int node = 0; node < nodes; node++) {
      builder.addNode("n" + node);
    }
    for (int edge = 0; edge < edges; edge++) {
      builder.addEdge("n" + random.nextInt(nodes), "n" + random.nextInt(nodes));
    }
    return builder.build();
  }

  /** Attaches each new node to four older ones, chosen in proportion to their degrees. */
  public static Network scaleFree(int nodes, Random random) {
    Network.Builder builder = Network.builder();
    List<String> ends = new ArrayList<>(List.of("n0"));
    for (int node = 1; node < nodes; node++) {
      int older = ends.size();
      for (int edge = 0; edge < 4; edge++) {
        String other = ends.get(random.nextInt(older));
        builder.addEdge("n" + node, other);
        Collections.addAll(ends, "n" + node, other);
      }
    }
    return builder.build();
  }

  /** Copies a network with its nodes in another order and a share of its edges lost. */
  public static Network shuffled(Network network, double loss, Random random) {
    List<String> order = new ArrayList<>(network.names());
    Collections.shuffle(order, random);
    Network.Builder builder = Network.builder();
    order.forEach(builder::addNode);
    for (int node = 0; node < network.nodes(); node++) {
      for (int other : network.neighbors(node)) {
        if (node < other && random.nextDouble() >= loss) {
          builder.addEdge(network.names().get(node), network.names().get(other));
        }
      }
    }
    return builder.build();
  }

  /** Returns the share of pairs whose nodes have the same name. */
  public static double correctness(Alignment alignment) {
    return alignment.pairs().entrySet().stream()
            .filter(p -> p.getKey().equals(p.getValue()))
            .count()
        / (double) alignment.matched();
  }

  /** The similarity by its definition, with every cell stored. The prior adds up to 1. */
  public static double[][] powerIteration(
      Network first, Network second, double[][] prior, double alpha, int iterations) {
    double[][] similarity = prior;
    for (int step = 0; step < iterations; step++) {
      double[][] next = new double[first.nodes()][second.nodes()];
      for (int i = 0; i < first.nodes(); i++) {
        for (int j = 0; j < second.nodes(); j++) {
          next[i][j] = (1 - alpha) * prior[i][j];
          for (int k : first.neighbors(i)) {
            for (int l : second.neighbors(j)) {
              next[i][j] +=
                  alpha * similarity[k][l] / first.neighbors(k).length / second.neighbors(l).length;
            }
          }
        }
      }
      similarity = next;
    }
    return similarity;
  }
}
