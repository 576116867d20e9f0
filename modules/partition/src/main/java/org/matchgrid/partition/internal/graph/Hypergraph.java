package org.matchgrid.partition.internal.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Weighted vertices and nets, with the incidence stored both ways. Seen as a matrix, the rows are
 * the nets and the columns the vertices. Nobody writes to the arrays.
 *
 * <p>Weights enter as {@code int}s and only ever add up, so no sum over pins overflows a long.
 *
 * @param pins the vertices of each net
 * @param netsOfVertex the nets of each vertex
 */
public record Hypergraph(Lists pins, Lists netsOfVertex, long[] vertexWeight, long[] netWeight)
    implements Serializable {

  /** Returns the pattern of a matrix without its stored zeros, with all weights 1. */
  public static Hypergraph of(EntrySource matrix) {
    RowBlock rows = RowBlock.of(matrix).withoutZeros();
    Lists pins = new Lists(rows.start(), rows.column());
    return unweighted(pins, pins.transposed(rows.columns()));
  }

  /** Returns a hypergraph with all weights 1. */
  public static Hypergraph unweighted(Lists pins, Lists netsOfVertex) {
    return new Hypergraph(pins, netsOfVertex, ones(netsOfVertex.count()), ones(pins.count()));
  }

  private static long[] ones(int count) {
    long[] ones = new long[count];
    Arrays.fill(ones, 1);
    return ones;
  }

  public int vertices() {
    return netsOfVertex.count();
  }

  public int nets() {
    return pins.count();
  }

  /** Returns the first of a vertex's nets with the fewest pins, or -1 if it has none. */
  public int smallestNet(int vertex) {
    int smallest = -1;
    for (int e = netsOfVertex.start()[vertex]; e < netsOfVertex.start()[vertex + 1]; e++) {
      int net = netsOfVertex.item()[e];
      smallest = smallest < 0 || pins.size(net) < pins.size(smallest) ? net : smallest;
    }
    return smallest;
  }

  /** Adds up the vertex weights. */
  public long totalWeight() {
    return Arrays.stream(vertexWeight).sum();
  }

  /** Adds up the vertex weights of each part. */
  public long[] partWeights(int[] partOfVertex, int parts) {
    long[] weights = new long[parts];
    for (int vertex = 0; vertex < partOfVertex.length; vertex++) {
      weights[partOfVertex[vertex]] += vertexWeight[vertex];
    }
    return weights;
  }

  /** Returns the parts that each net touches. */
  public Lists partsOfNets(int[] partOfVertex, int parts) {
    int[] lastNet = new int[parts];
    Arrays.fill(lastNet, -1);
    int[] start = new int[nets() + 1];
    IntArrayList touched = new IntArrayList(nets());
    for (int net = 0; net < nets(); net++) {
      for (int e = pins.start()[net]; e < pins.start()[net + 1]; e++) {
        int part = partOfVertex[pins.item()[e]];
        if (lastNet[part] != net) {
          lastNet[part] = net;
          touched.add(part);
        }
      }
      start[net + 1] = touched.size();
    }
    return new Lists(start, touched.elements());
  }

  /** Adds up, over the nets, the weight times the number of parts touched beyond the first. */
  public long volume(int[] partOfVertex, int parts) {
    Lists touched = partsOfNets(partOfVertex, parts);
    long volume = 0;
    for (int net = 0; net < nets(); net++) {
      volume += netWeight[net] * Math.max(0, touched.size(net) - 1);
    }
    return volume;
  }
}
