package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.matchgrid.core.Pivots;

/** The one implementation of {@link Pivots}. */
public record Partners(int[] partner) implements Pivots, Serializable {
  @Override
  public int[] partners() {
    return partner.clone();
  }

  @Override
  public int[] order() {
    IntStream pivots =
        indices()
            .filter(k -> partner[k] >= k)
            .flatMap(k -> partner[k] == k ? IntStream.of(k) : IntStream.of(k, partner[k]));
    return IntStream.concat(pivots, indices().filter(k -> partner[k] < 0)).toArray();
  }

  @Override
  public int oneByOne() {
    return (int) indices().filter(k -> partner[k] == k).count();
  }

  @Override
  public int twoByTwo() {
    return (int) indices().filter(k -> partner[k] > k).count();
  }

  private IntStream indices() {
    return IntStream.range(0, partner.length);
  }
}
