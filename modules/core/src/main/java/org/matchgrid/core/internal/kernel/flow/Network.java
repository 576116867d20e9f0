package org.matchgrid.core.internal.kernel.flow;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Duals;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.proof.Gap;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Entries with amounts, seen alike from rows and from columns. For one thread.
 *
 * <p>The <em>slack</em> of an entry is the duals of its ends less its weight, in rank and in value.
 * An entry with room has no negative slack, one that is used has no positive slack, and no vertex
 * has more load than its dual allows. A vertex may have less than is required, which {@link Repair}
 * mends.
 *
 * <p>Each entry is an <em>arc</em> at both its ends, and a vertex's used arcs come first. As arcs
 * move, each has a lasting name: twice the number of its entry, plus 1 at the column.
 */
public final class Network extends Vertices {

  final int[] start;
  final int[] used;
  final int[] other;
  final double[] weight;
  final int[] name;
  final long[] amount;

  private final int[] place;
  private final RowBlock core;

  /** The duals to which this network's are corrections, if they are. */
  private @Nullable Flow base;

  private Network(RowBlock core, Terms terms, int[] columnRanks, double[] prices) {
    super(terms, columnRanks, prices);
    this.core = core;
    int entries = pairMost == 0 ? 0 : core.entries();
    start = new int[count + 1];
    used = new int[count];
    other = new int[2 * entries];
    weight = new double[2 * entries];
    name = new int[2 * entries];
    place = new int[2 * entries];
    amount = new long[entries];
    if (entries > 0) {
      link();
    }
  }

  /**
   * Takes a core's entries, a flow's prices, and as much of its amounts as fits both. Any flow will
   * do.
   */
  public static Network of(RowBlock core, Terms terms, Flow flow) {
    Duals prices = flow.columns();
    return new Network(core, terms, prices.rank(), prices.value()).admit(flow.shares());
  }

  /**
   * Does the same with the flow's duals taken off the weights, so that all digits of the network's
   * own go to correcting them.
   */
  public static Network around(RowBlock core, Terms terms, Flow flow) {
    double[] u = new double[terms.rows().size()];
    double[] v = new double[terms.columns().size()];
    double[] rest = new double[v.length];
    Duals prices = flow.columns();
    Arrays.setAll(u, i -> flow.rows().value()[i] + terms.reserve() + flow.rows().correction(i));
    Arrays.setAll(v, j -> prices.value()[j] + prices.correction(j));
    Arrays.setAll(rest, j -> Gap.lost(prices.value()[j], -prices.correction(j), v[j]));
    Network network = new Network(core, terms, prices.rank(), rest);
    Duals ofRows = new Duals(flow.rows().rank(), u).plus(-terms.reserve());
    network.base = new Flow(flow.shares(), ofRows, new Duals(prices.rank(), v));
    network.takeOff(u, v);
    return network.admit(flow.shares());
  }

  private void takeOff(double[] u, double[] v) {
    for (int i = 0; i < rows; i++) {
      reserve[i] -= u[i];
      for (int arc = start[i]; arc < start[i + 1]; arc++) {
        double price = v[other[arc] - rows];
        double sum = u[i] + price;
        weight[arc] = (weight[arc] - sum) - Gap.lost(u[i], -price, sum);
        weight[place[name[arc] ^ 1]] = weight[arc];
      }
    }
    for (int j = 0; j < v.length; j++) {
      reserve[rows + j] = -v[j];
    }
  }

  private void link() {
    int[] column = core.column();
    System.arraycopy(core.start(), 0, start, 0, rows + 1);
    for (int e = 0; e < amount.length; e++) {
      start[rows + column[e] + 1]++;
    }
    for (int v = rows; v < count; v++) {
      start[v + 1] += start[v];
    }
    int[] next = Arrays.copyOfRange(start, rows, count);
    for (int i = 0; i < rows; i++) {
      link(i, next);
    }
  }

  private void link(int i, int[] next) {
    for (int e = start[i]; e < start[i + 1]; e++) {
      int j = core.column()[e];
      double w = bounded(core.value()[e]);
      put(e, rows + j, w, 2 * e);
      put(next[j]++, i, w, 2 * e + 1);
    }
  }

  private void put(int arc, int to, double w, int itsName) {
    other[arc] = to;
    weight[arc] = w;
    name[arc] = itsName;
    place[itsName] = arc;
  }

  private Network admit(Shares shares) {
    long[] offered = new long[count - rows];
    for (int i = 0; i < rows; i++) {
      take(i, shares, offered);
    }
    for (int v = rows; v < count; v++) {
      liftToFloor(v);
    }
    for (int i = 0; i < rows; i++) {
      admit(i);
    }
    return this;
  }

  private void take(int i, Shares shares, long[] offered) {
    RowBlock pairs = shares.pairs();
    for (int k = pairs.start()[i]; k < pairs.start()[i + 1]; k++) {
      offered[pairs.column()[k]] = shares.amount()[k];
    }
    for (int arc = start[i]; arc < start[i + 1]; arc++) {
      int t = other[arc];
      if (offered[t - rows] > 0) {
        long free = Math.min(most[i] - load[i], most[t] - load[t]);
        move(name[arc], Math.min(offered[t - rows], Math.min(pairMost, free)));
      }
    }
    for (int k = pairs.start()[i]; k < pairs.start()[i + 1]; k++) {
      offered[pairs.column()[k]] = 0;
    }
  }

  /** Gives a row the dual of its best entry with room, and empties the entries that are worse. */
  private void admit(int i) {
    set(i, -1, reserve[i]);
    liftToFloor(i);
    for (int arc = start[i], firstUnused = arc + used[i]; arc < start[i + 1]; arc++) {
      int t = other[arc];
      if (arc >= firstUnused || amount[name[arc] >> 1] < room(i, t)) {
        lift(i, bonus - rank[t], weight[arc] - dual[t]);
      }
    }
    for (int arc = start[i] + used[i] - 1; arc >= start[i]; arc--) {
      if (isWorseThanDual(i, other[arc], weight[arc])) {
        move(name[arc], -amount[name[arc] >> 1]);
      }
    }
    if (base != null) {
      // A dual far from its base would round the corrections away.
      raise(i, base.rows().rank()[i], 0);
    }
  }

  /** Raises a dual towards some height, as far as its pairs and its load allow. */
  void raise(int v, int toRank, double value) {
    int oldRank = rank[v];
    double old = dual[v];
    set(v, toRank, value);
    if (load[v] < most[v]) {
      cap(v, takingStep(v), reserve[v]);
    }
    for (int arc = start[v]; arc < start[v] + used[v]; arc++) {
      cap(v, bonus - rank[other[arc]], weight[arc] - dual[other[arc]]);
    }
    lift(v, oldRank, old);
  }

  /** Returns the vertex at which an arc starts. */
  int tail(int arcName) {
    return other[place[arcName ^ 1]];
  }

  /** Changes the amount of an arc's entry. */
  void move(int arcName, long change) {
    int v = tail(arcName);
    int t = tail(arcName ^ 1);
    long before = amount[arcName >> 1];
    amount[arcName >> 1] += change;
    load[v] += change;
    load[t] += change;
    if (before == 0 && change > 0) {
      swap(place[arcName], start[v] + used[v]++);
      swap(place[arcName ^ 1], start[t] + used[t]++);
    } else if (before > 0 && before + change == 0) {
      swap(place[arcName], start[v] + --used[v]);
      swap(place[arcName ^ 1], start[t] + --used[t]);
    }
  }

  private void swap(int one, int two) {
    int to = other[one];
    double w = weight[one];
    int itsName = name[one];
    put(one, other[two], weight[two], name[two]);
    put(two, to, w, itsName);
  }

  /**
   * Takes the slack from a vertex's only pair, if that uses all of the vertex but not its own
   * capacity. A search takes such an entry to have no room, but a proof does not.
   */
  void tighten(int v) {
    if (used[v] == 1 && load[v] == most[v] && load[v] < pairMost) {
      raise(v, Terms.TOP_RANK, 0);
    }
  }

  /** Raises the rows' duals as far as they go, so that the fewest other entries outweigh them. */
  public void tighten() {
    for (int v = 0; v < count; v++) {
      if (v < rows) {
        raise(v, Terms.TOP_RANK, 0);
      } else {
        tighten(v);
      }
    }
  }

  /** Returns the amounts and the duals. */
  public Flow flow() {
    int size = 0;
    for (int i = 0; i < rows; i++) {
      size += used[i];
    }
    int[] row = new int[size];
    int[] column = new int[size];
    long[] amounts = new long[size];
    double[] weights = new double[size];
    for (int i = 0, k = 0; i < rows; i++) {
      for (int arc = start[i]; arc < start[i] + used[i]; arc++, k++) {
        row[k] = i;
        column[k] = other[arc] - rows;
        amounts[k] = amount[name[arc] >> 1];
        weights[k] = core.value()[name[arc] >> 1];
      }
    }
    Shares shares = Shares.of(rows, count - rows, row, column, amounts, weights);
    if (base == null) {
      return new Flow(shares, duals(0, rows), duals(rows, count));
    }
    return new Flow(shares, corrected(base.rows(), 0), corrected(base.columns(), rows));
  }

  private Duals corrected(Duals duals, int from) {
    int to = from + duals.value().length;
    return new Duals(duals(from, to).rank(), duals.value(), Arrays.copyOfRange(dual, from, to));
  }
}
