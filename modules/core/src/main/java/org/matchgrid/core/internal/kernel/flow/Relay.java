package org.matchgrid.core.internal.kernel.flow;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.model.Shares;
import org.matchgrid.core.internal.model.Terms;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.runtime.Weighing;
import org.matchgrid.core.internal.sparse.Prices;
import org.matchgrid.core.internal.sparse.RowGroup;
import org.matchgrid.core.internal.sparse.Rows;
import org.matchgrid.core.internal.sparse.Seeker;

/**
 * One step of a search on the members. They look at the entries with room that have an end in the
 * frontier, and reply with the one that most outweighs the duals at each other end. Only the duals
 * that have changed travel. Vertices are numbered as in {@link Vertices}.
 *
 * @param setting given in the first step of a search
 * @param frontier all rows or all columns, ascending
 */
record Relay(
    @Nullable Setting setting,
    int[] changed,
    byte[] rank,
    double[] dual,
    int[] frontier,
    long salt,
    boolean isLong)
    implements Superstep<Rows, Relay.Replies> {

  /**
   * What holds for a whole search.
   *
   * @param filled the pairs that have no room
   * @param floor NaN, or else all weights above it count as 0 and the rest are no entries
   */
  record Setting(Shares filled, int bonus, double sign, double floor) implements Serializable {}

  /** Entries that one block has found. */
  record Reply(int[] row, int[] column, double[] weight) implements Serializable {}

  /** The replies that have met so far. */
  record Replies(List<Reply> all) implements Serializable {}

  /** A member's copy of the duals, and the prices under which a row of each rank scans. */
  private static final class State {
    final Setting setting;
    final int rows;
    final byte[] rank;
    final double[] dual;
    final @Nullable Prices[] byRank = new Prices[Terms.TOP_RANK + 2];

    State(Setting setting) {
      this.setting = setting;
      rows = setting.filled.pairs().rows();
      rank = new byte[rows + setting.filled.pairs().columns()];
      dual = new double[rank.length];
    }

    boolean isFlat() {
      return !Double.isNaN(setting.floor);
    }
  }

  @Override
  public void update(Replica replica) {
    if (setting != null) {
      replica.put(State.class, new State(setting));
    }
    State state = replica.get(State.class);
    for (int k = 0; k < changed.length; k++) {
      state.rank[changed[k]] = rank[k];
      state.dual[changed[k]] = dual[k];
    }
    Arrays.fill(state.byRank, null);
    boolean fromRows = frontier[0] < state.rows;
    for (int k = 0, count = fromRows ? frontier.length : state.rows; k < count; k++) {
      int own = state.rank[fromRows ? frontier[k] : k];
      if (state.byRank[own + 1] == null) {
        state.byRank[own + 1] = seenFrom(own, state, fromRows);
      }
    }
  }

  private Prices seenFrom(int rowRank, State state, boolean fromRows) {
    double[] prices = new double[state.rank.length - state.rows];
    Arrays.fill(prices, Double.POSITIVE_INFINITY);
    for (int k = 0, count = fromRows ? prices.length : frontier.length; k < count; k++) {
      int v = fromRows ? state.rows + k : frontier[k];
      int slack = rowRank + state.rank[v] - state.setting.bonus;
      if (slack < 0) {
        prices[v - state.rows] = state.isFlat() ? 0 : Double.NEGATIVE_INFINITY;
      } else if (slack == 0 && !state.isFlat()) {
        prices[v - state.rows] = state.dual[v];
      }
    }
    return new Prices(prices);
  }

  @Override
  public Replies visit(Rows block, Replica replica) {
    State state = replica.get(State.class);
    boolean fromRows = frontier[0] < state.rows;
    int first = block.firstRow();
    int end = first + block.rows();
    int[] rows =
        fromRows
            ? Arrays.stream(frontier).filter(i -> i >= first && i < end).toArray()
            : IntStream.range(first, end).toArray();
    Finder finder = new Finder(state, fromRows);
    new RowGroup(Weighing.view(block, replica), 1, salt, () -> finder)
        .scan(0, rows.length, k -> rows[k]);
    Reply reply =
        new Reply(
            finder.row.toIntArray(), finder.column.toIntArray(), finder.weight.toDoubleArray());
    return new Replies(List.of(reply));
  }

  @Override
  public Replies merge(Replies left, Replies right) {
    return new Replies(Stream.concat(left.all.stream(), right.all.stream()).toList());
  }

  /** Keeps the best entry for each vertex outside the frontier. */
  private static final class Finder extends Seeker {
    final IntArrayList row = new IntArrayList();
    final IntArrayList column = new IntArrayList();
    final DoubleArrayList weight = new DoubleArrayList();
    private final Int2IntOpenHashMap place = new Int2IntOpenHashMap();
    private final State state;
    private final boolean fromRows;
    private int current;

    Finder(State state, boolean fromRows) {
      super(state.setting.sign, new Prices(new double[0]));
      this.state = state;
      this.fromRows = fromRows;
      place.defaultReturnValue(-1);
    }

    @Override
    protected void open(int i) {
      current = i;
      Prices prices = state.byRank[state.rank[i] + 1];
      double bar = state.isFlat() ? state.setting.floor : state.dual[i];
      boolean hidden = prices == null || prices.least(1) == Double.POSITIVE_INFINITY;
      aim(
          prices == null ? prices() : prices,
          hidden ? Double.POSITIVE_INFINITY : bar,
          Double.MAX_VALUE);
    }

    @Override
    protected void hit(int j, double itsWeight, double worth) {
      if (state.setting.filled.find(current, j) >= 0) {
        return;
      }
      int at = place.get(fromRows ? j : current);
      if (at < 0) {
        place.put(fromRows ? j : current, row.size());
        row.add(current);
        column.add(j);
        weight.add(itsWeight);
      } else if (beats(j, itsWeight, at)) {
        row.set(at, current);
        column.set(at, j);
        weight.set(at, itsWeight);
      }
    }

    private boolean beats(int j, double itsWeight, int at) {
      int now = fromRows ? current : state.rows + j;
      int before = fromRows ? row.getInt(at) : state.rows + column.getInt(at);
      return Vertices.below(
          -state.rank[before],
          state.isFlat() ? 0 : weight.getDouble(at) - state.dual[before],
          -state.rank[now],
          state.isFlat() ? 0 : itsWeight - state.dual[now]);
    }
  }
}
