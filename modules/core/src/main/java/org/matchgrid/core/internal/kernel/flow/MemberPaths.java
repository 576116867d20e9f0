package org.matchgrid.core.internal.kernel.flow;

import static org.matchgrid.core.internal.kernel.flow.Vertices.below;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Flow;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Spread;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Does what {@link Repair} does with no entry gathered. A search for one path would take as many
 * supersteps as one for all, so this one runs backwards from every place where a path could end.
 * The duals of the lacking side fall until each lacking vertex has a path without slack, and those
 * paths then carry what they can. The members follow the entries with room, and the coordinator the
 * pairs, until no distance shrinks (Bellman and Ford).
 */
public final class MemberPaths {
  private static final int FAR = Byte.MAX_VALUE;

  private final Spread spread;
  private final Ledger net;
  private final double floor;

  /** How far each dual has moved in this search, and from where. */
  private final int[] farRank;

  private final double[] far;
  private final byte[] oldRank;
  private final double[] oldDual;

  /** The next vertex on the way to a path's end, and the weight of the entry between. */
  private final int[] next;

  private final double[] nextWeight;
  private final BitSet changed = new BitSet();
  private final BitSet frontier = new BitSet();
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  private final boolean[] queued;
  private Relay.@Nullable Setting unsent;
  private Shares byRow;
  private Shares byColumn;
  private boolean rowsFall;
  private int boundRank;
  private double bound;
  private long salt;

  /**
   * Starts from any prices, and amounts that fit the capacities.
   *
   * @param floor NaN, or else only the score counts, on the entries that weigh more
   */
  public MemberPaths(Spread spread, Terms terms, Flow start, double floor) {
    this.spread = spread;
    this.floor = floor;
    net = new Ledger(terms, start);
    farRank = new int[net.count];
    far = new double[net.count];
    oldRank = new byte[net.count];
    oldDual = new double[net.count];
    next = new int[net.count];
    nextWeight = new double[net.count];
    queued = new boolean[net.count];
    byRow = start.shares();
    byColumn = byRow;
    salt = spread.control().seed();
    admit();
  }

  public Flow flow() {
    return net.flow();
  }

  /** Gives each row the dual of its best entry with room, and empties the pairs that are worse. */
  private void admit() {
    for (int v = 0; v < net.count; v++) {
      if (v < net.rows) {
        net.set(v, -1, net.reserve[v]);
      }
      net.liftToFloor(v);
    }
    begin();
    for (Relay.Reply reply : ask(IntStream.range(net.rows, net.count).toArray())) {
      for (int k = 0; k < reply.row().length; k++) {
        int t = net.rows + reply.column()[k];
        net.lift(reply.row()[k], net.bonus - net.rank[t], counted(reply.weight()[k]) - net.dual[t]);
      }
    }
    int[] row = byRow.rowOfPair();
    for (int k = 0; k < row.length; k++) {
      int t = net.rows + byRow.pairs().column()[k];
      if (net.isWorseThanDual(row[k], t, counted(byRow.pairs().value()[k]))) {
        net.move(row[k], t, -byRow.amount()[k], 0);
      }
    }
  }

  private double counted(double weight) {
    return Double.isNaN(floor) ? Vertices.bounded(weight) : 0;
  }

  private void begin() {
    unsent = new Relay.Setting(net.shares(true), net.bonus, spread.sign(), floor);
    changed.set(0, net.count);
  }

  private List<Relay.Reply> ask(int[] vertices) {
    if (vertices.length == 0 || net.pairMost == 0) {
      return List.of();
    }
    int[] moved = changed.stream().toArray();
    byte[] ranks = new byte[moved.length];
    double[] duals = new double[moved.length];
    for (int k = 0; k < moved.length; k++) {
      ranks[k] = net.rank[moved[k]];
      duals[k] = net.dual[moved[k]];
    }
    boolean isLong = spread.shape().work() > Spread.TASK_WORK / 64;
    Relay step = new Relay(unsent, moved, ranks, duals, vertices, ++salt, isLong);
    changed.clear();
    unsent = null;
    // Replies meet in any order, and ties must not depend on it.
    return Objects.requireNonNull(spread.grid()).superstep(step).all().stream()
        .filter(reply -> reply.row().length > 0)
        .sorted(Comparator.comparingInt(reply -> reply.row()[0]))
        .toList();
  }

  /** Searches once and augments, and returns false instead if nobody lacks anything. */
  public boolean improve() {
    for (boolean ofRows : new boolean[] {true, false}) {
      int[] lacking = side(ofRows).filter(v -> net.load[v] < net.required(v)).toArray();
      if (lacking.length > 0) {
        spread.control().progress("finding paths", 0, lacking.length);
        search(ofRows, lacking);
        for (int k = 0; k < lacking.length && !spread.control().stopped(); k++) {
          augment(lacking[k]);
        }
        return true;
      }
    }
    return false;
  }

  /** Does what {@link LeastDuals} does. */
  public void lower(boolean ofRows) {
    search(ofRows, new int[0]);
  }

  private IntStream side(boolean ofRows) {
    return ofRows ? IntStream.range(0, net.rows) : IntStream.range(net.rows, net.count);
  }

  private boolean falls(int v) {
    return (v < net.rows) == rowsFall;
  }

  /** Moves the duals as far as the farthest of some vertices needs, or without limit for none. */
  private void search(boolean ofRows, int[] lacking) {
    open(ofRows);
    while (!spread.control().shouldStop()) {
      followPairs();
      limit(lacking);
      // Paths that cost a rank are seldom wanted, so they wait for the others.
      int rank = frontier.stream().filter(this::isNear).map(v -> farRank[v]).min().orElse(FAR);
      if (rank == FAR) {
        break;
      }
      int[] step = frontier.stream().filter(v -> farRank[v] == rank && isNear(v)).toArray();
      Arrays.stream(step).forEach(frontier::clear);
      for (Relay.Reply reply : ask(step)) {
        for (int k = 0; k < reply.row().length; k++) {
          int i = reply.row()[k];
          int t = net.rows + reply.column()[k];
          follow(rowsFall ? t : i, rowsFall ? i : t, reply.weight()[k]);
        }
      }
    }
    for (int v = 0; v < net.count; v++) {
      close(v);
    }
  }

  private void open(boolean ofRows) {
    rowsFall = ofRows;
    byRow = net.shares(false);
    byColumn = byRow.transposed();
    System.arraycopy(net.rank, 0, oldRank, 0, net.count);
    System.arraycopy(net.dual, 0, oldDual, 0, net.count);
    Arrays.fill(farRank, FAR);
    Arrays.fill(next, -1);
    frontier.clear();
    boundRank = FAR;
    for (int v = 0; v < net.count; v++) {
      boolean takes = net.load[v] < (falls(v) ? net.required(v) : net.most[v]);
      if (!falls(v) && net.load[v] < net.required(v)) {
        reach(v, 0, 0);
      } else if (takes || falls(v)) {
        int step = takes ? net.takingStep(v) : net.givingStep(v);
        int direction = falls(v) ? -1 : 1;
        reach(v, direction * (step - net.rank[v]), direction * (net.reserve[v] - net.dual[v]));
        net.set(v, step, net.reserve[v]);
      }
    }
    begin();
  }

  private void reach(int v, int rank, double distance) {
    farRank[v] = rank;
    far[v] = distance;
    changed.set(v);
    frontier.set(v, !falls(v));
    if (!queued[v]) {
      queued[v] = true;
      queue.enqueue(v);
    }
  }

  private boolean isNear(int v) {
    return below(farRank[v], far[v], boundRank, bound);
  }

  private void limit(int[] lacking) {
    for (int k = 0; k < lacking.length; k++) {
      if (k == 0 || !isNear(lacking[k])) {
        boundRank = farRank[lacking[k]];
        bound = far[lacking[k]];
      }
    }
  }

  private void followPairs() {
    while (!queue.isEmpty()) {
      int v = queue.dequeueInt();
      queued[v] = false;
      Shares shares = v < net.rows ? byRow : byColumn;
      RowBlock pairs = shares.pairs();
      int local = v < net.rows ? v : v - net.rows;
      for (int k = pairs.start()[local]; k < pairs.start()[local + 1] && isNear(v); k++) {
        if (falls(v) || shares.amount()[k] < net.pairMost) {
          follow(v, pairs.column()[k] + (v < net.rows ? net.rows : 0), pairs.value()[k]);
        }
      }
    }
  }

  /** Lengths come from the old duals and are never negative, so rounding makes no cycle. */
  private void follow(int from, int to, double weight) {
    int direction = falls(to) ? 1 : -1;
    int ranks = direction * (oldRank[from] + oldRank[to] - net.bonus);
    double slack = direction * (oldDual[to] - (counted(weight) - oldDual[from]));
    boolean further = below(0, 0, ranks, slack);
    int rank = farRank[from] + (further ? ranks : 0);
    double distance = far[from] + (further ? slack : 0);
    if (below(rank, distance, farRank[to], far[to])) {
      reach(to, rank, distance);
      next[to] = from;
      nextWeight[to] = weight;
      net.set(to, net.bonus - net.rank[from], counted(weight) - net.dual[from]);
    }
  }

  /** Moves a dual that is beyond the bound by just that, and keeps rounding off the steps. */
  private void close(int v) {
    if (boundRank != FAR && below(boundRank, bound, farRank[v], far[v])) {
      int direction = falls(v) ? -1 : 1;
      net.set(v, oldRank[v] + direction * boundRank, oldDual[v] + direction * bound);
    }
    if ((!falls(v) || boundRank == FAR) && net.load[v] < net.most[v]) {
      net.cap(v, net.takingStep(v), net.reserve[v]);
    }
    if (!falls(v)) {
      net.lift(v, oldRank[v], oldDual[v]);
    }
    if (net.most[v] > 0 || boundRank != FAR) {
      net.liftToFloor(v);
    }
  }

  private void augment(int source) {
    long change =
        net.required(source) > net.load[source] ? net.allowed(source) - net.load[source] : 0;
    int end = source;
    for (; next[end] >= 0 && change > 0; end = next[end]) {
      long amount = net.amount(end, next[end]);
      change = Math.min(change, falls(end) ? net.pairMost - amount : amount);
    }
    long slack = falls(end) ? net.load[end] - net.required(end) : net.allowed(end) - net.load[end];
    change = Math.min(change, slack);
    for (int v = source; change > 0 && v != end; v = next[v]) {
      net.move(v, next[v], falls(v) ? change : -change, nextWeight[v]);
    }
  }
}
