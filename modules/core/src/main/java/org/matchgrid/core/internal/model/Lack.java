package org.matchgrid.core.internal.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.matchgrid.core.assign.Shortfall;

/**
 * The one implementation of {@link Shortfall}, read off a cut.
 *
 * @param group those who compete, the lacking among them
 * @param wanted their minimums or capacities, in all
 * @param full what they compete for
 * @param seats the capacities of that, in all
 */
public record Lack(
    boolean ofRows,
    boolean belowMinimum,
    int[] lacking,
    long missing,
    int[] group,
    long wanted,
    int[] full,
    long seats)
    implements Shortfall, Serializable {

  /** Returns the shortfalls of an optimal flow. */
  public static List<Shortfall> of(Terms terms, Shares shares, Cut cut) {
    List<Shortfall> all = new ArrayList<>();
    long[] rowLoads = shares.rowLoads();
    long[] columnLoads = shares.columnLoads();
    add(all, true, true, terms, rowLoads, cut);
    add(all, false, true, terms.transposed(), columnLoads, cut.transposed());
    if (!terms.goal().optional() && terms.rows().total() <= terms.columns().total()) {
      add(all, true, false, terms, rowLoads, cut);
    } else if (!terms.goal().optional()) {
      add(all, false, false, terms.transposed(), columnLoads, cut.transposed());
    }
    return List.copyOf(all);
  }

  /** Adds the shortfall of the rows of some terms, if they have one. */
  private static void add(
      List<Shortfall> all, boolean ofRows, boolean minimum, Terms terms, long[] loads, Cut cut) {
    long[] want = minimum ? terms.rows().least() : terms.rows().most();
    int[] lacking = those(want.length, i -> loads[i] < want[i]);
    if (lacking.length == 0
        || (!minimum && Arrays.stream(lacking).allMatch(i -> want[i] == terms.rows().least()[i]))) {
      return;
    }
    int rank = minimum ? -1 : 0;
    long[] seats = terms.columns().most();
    int[] group = those(want.length, i -> cut.rows()[i] <= rank && want[i] > 0);
    int[] full = those(seats.length, j -> cut.columns()[j] + rank >= terms.bonus() && seats[j] > 0);
    long missing = Arrays.stream(lacking).mapToLong(i -> want[i] - loads[i]).sum();
    all.add(
        new Lack(
            ofRows, minimum, lacking, missing, group, sum(want, group), full, sum(seats, full)));
  }

  private static int[] those(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).toArray();
  }

  private static long sum(long[] counts, int[] some) {
    return Arrays.stream(some).mapToLong(k -> counts[k]).sum();
  }

  @Override
  public int[] lacking() {
    return lacking.clone();
  }

  @Override
  public int[] rows() {
    return (ofRows ? group : full).clone();
  }

  @Override
  public int[] columns() {
    return (ofRows ? full : group).clone();
  }

  @Override
  public String describe(IntFunction<String> rowName, IntFunction<String> columnName) {
    String noun = ofRows ? "row" : "column";
    IntFunction<String> name = ofRows ? rowName : columnName;
    boolean one = lacking.length == 1;
    String aim = belowMinimum ? "minimum" : "capacity";
    String aims = belowMinimum ? "minimums" : "capacities";
    String who =
        "%s %s %s short of %s"
            .formatted(
                new Crowd.Group(noun, lacking, name).listed(),
                one ? "is" : "are",
                pairs(missing),
                one ? "its " + aim : "their " + aims);
    String wants =
        group.length == lacking.length
            ? (one ? "it" : "they")
            : new Crowd.Group(noun, group, name).listed();
    String verb = (belowMinimum ? "need" : "want") + (group.length == 1 ? "s" : "");
    return "%s: %s %s %s, but %s"
        .formatted(who, wants, verb, pairs(wanted), offer(ofRows ? columnName : rowName));
  }

  private String offer(IntFunction<String> name) {
    long elsewhere = wanted - missing - seats;
    if (full.length == 0) {
      return elsewhere == 0
          ? "no allowed pair has room"
          : "the allowed pairs give only " + elsewhere + ", each used as often as it may be";
    }
    return "can use only %s, with room for %d%s"
        .formatted(
            new Crowd.Group(ofRows ? "column" : "row", full, name).listed(),
            seats,
            elsewhere == 0
                ? ""
                : ", and other pairs that give " + elsewhere + ", each used as often as it may be");
  }

  private static String pairs(long count) {
    return count + (count == 1 ? " pair" : " pairs");
  }

  @Override
  public String toString() {
    return describe(Integer::toString, Integer::toString) + " (counted from 0)";
  }
}
