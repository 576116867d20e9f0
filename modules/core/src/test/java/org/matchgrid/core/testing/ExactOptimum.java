package org.matchgrid.core.testing;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * The heaviest of the largest matchings, by the Hungarian method on whole numbers of any length. It
 * uses no class of the product. Each row has a column of its own for staying free, at a weight that
 * is either given or lower than any other choice can make up for.
 *
 * @param weight that of the pairs
 * @param total the weight, plus that of staying free for each free row if it was given
 */
public record ExactOptimum(int matched, BigDecimal weight, BigDecimal total) {

  /** A pair that may be made. */
  public record Entry(int row, int column, double weight) {}

  private record Arc(int column, BigInteger weight) {}

  private record Reached(BigInteger distance, int column) {}

  /** Solves a problem; {@code optOut} is minus infinity if pairs come first. */
  public static ExactOptimum of(int rows, int columns, List<Entry> entries, double optOut) {
    boolean optional = Double.isFinite(optOut);
    int shift = optional ? fractionBits(optOut) : 0;
    for (Entry entry : entries) {
      shift = Math.max(shift, fractionBits(entry.weight));
    }
    List<List<Arc>> arcs = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      arcs.add(new ArrayList<>());
    }
    BigInteger all = BigInteger.ONE;
    for (Entry entry : entries) {
      BigInteger weight = whole(entry.weight, shift);
      arcs.get(entry.row).add(new Arc(entry.column, weight));
      all = all.add(weight.abs());
    }
    BigInteger free = optional ? whole(optOut, shift) : all.shiftLeft(1).negate();
    for (int i = 0; i < rows; i++) {
      arcs.get(i).add(new Arc(columns + i, free));
    }
    int[] mate = hungarian(arcs, columns + rows);
    List<Entry> pairs = entries.stream().filter(entry -> mate[entry.row] == entry.column).toList();
    BigDecimal weight =
        pairs.stream()
            .map(pair -> new BigDecimal(pair.weight))
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    BigDecimal rest = new BigDecimal(optional ? optOut : 0);
    return new ExactOptimum(
        pairs.size(), weight, weight.add(rest.multiply(BigDecimal.valueOf(rows - pairs.size()))));
  }

  private static int fractionBits(double value) {
    return value == Math.rint(value) ? 0 : 53 - Math.getExponent(value);
  }

  private static BigInteger whole(double value, int shift) {
    int exponent = Math.getExponent(value) - 52;
    return BigInteger.valueOf((long) Math.scalb(value, -exponent)).shiftLeft(exponent + shift);
  }

  private static int[] hungarian(List<List<Arc>> arcs, int columns) {
    int[] mate = new int[arcs.size()];
    int[] owner = new int[columns];
    BigInteger[] price = new BigInteger[columns];
    BigInteger[] profit = new BigInteger[mate.length];
    Arrays.fill(mate, -1);
    Arrays.fill(owner, -1);
    Arrays.fill(price, BigInteger.ZERO);
    for (int root = 0; root < mate.length; root++) {
      profit[root] = arcs.get(root).stream().map(Arc::weight).reduce(BigInteger::max).orElseThrow();
      var queue =
          new PriorityQueue<>(
              Comparator.comparing(Reached::distance).thenComparing(at -> owner[at.column] >= 0));
      Map<Integer, BigInteger> distance = new HashMap<>();
      Map<Integer, Integer> from = new HashMap<>();
      List<Reached> passed = new ArrayList<>();
      Reached at = new Reached(BigInteger.ZERO, -1);
      for (int i = root; i >= 0; i = owner[at.column]) {
        for (Arc arc : arcs.get(i)) {
          BigInteger next = at.distance.add(profit[i]).add(price[arc.column]).subtract(arc.weight);
          BigInteger known = distance.get(arc.column);
          if (known == null || next.compareTo(known) < 0) {
            distance.put(arc.column, next);
            from.put(arc.column, i);
            queue.add(new Reached(next, arc.column));
          }
        }
        do {
          at = queue.remove();
        } while (!at.distance.equals(distance.get(at.column)));
        passed.add(at);
      }
      profit[root] = profit[root].subtract(at.distance);
      for (Reached earlier : passed.subList(0, passed.size() - 1)) {
        BigInteger rise = at.distance.subtract(earlier.distance);
        price[earlier.column] = price[earlier.column].add(rise);
        profit[owner[earlier.column]] = profit[owner[earlier.column]].subtract(rise);
      }
      for (int j = at.column; j >= 0; ) {
        int i = from.get(j);
        int released = mate[i];
        mate[i] = j;
        owner[j] = i;
        j = released;
      }
    }
    return mate;
  }
}
