package org.matchgrid.core.internal.proof;

import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import org.matchgrid.core.internal.model.live.CostRule;
import org.matchgrid.core.internal.model.live.Group;
import org.matchgrid.core.internal.model.live.Pool;
import org.matchgrid.core.internal.model.live.Scale;
import org.matchgrid.core.internal.model.live.Vertex;
import org.matchgrid.core.internal.runtime.Control;

/**
 * The {@link Gap} of a live assignment, in whole numbers. It trusts only the pairs and the prices,
 * as numbers of at least 0, and asks for every cost again, through an index of its own.
 *
 * <p>By weak duality no other assignment earns more than this one plus: the price of each unused
 * seat, the positive slack of each pair, and the negative slack of each other edge. An assignment
 * with one more pair would earn far more than that if the sum is under a quarter of the reward.
 * Costs were rounded down, which can only have flattered the others, so what rounding took from the
 * pairs is added. Pairs count with the switching cost in their favour.
 */
public final class LiveGap extends Pool.Visitor {
  private static final BigInteger REWARD = whole(Scale.REWARD, 0);

  private final CostRule costs;
  private final Scale scale;
  private final double switchingCost;
  private final BigInteger bonus;

  private BigInteger regret = BigInteger.ZERO;
  private double rounding;
  private double objective;
  private double lost;
  private double magnitudes;
  private long pairs;
  private boolean valid = true;
  private boolean whole = true;
  private Vertex row = new Vertex(true, "");

  /**
   * What was measured.
   *
   * @param gap the most by which as many pairs could cost less; infinite if there may be more
   */
  public record Measured(long pairs, double objective, double gap, boolean proves) {}

  /** Stands for a column in the proof's own index, with the price as its floor. */
  private static final class Copy extends Vertex {
    final Vertex column;

    Copy(Vertex column) {
      super(false, column.key);
      this.column = column;
      point = column.point;
      floor = column.priceHigh;
    }
  }

  private LiveGap(CostRule costs, Scale scale, double switchingCost) {
    this.costs = costs;
    this.scale = scale;
    this.switchingCost = switchingCost;
    bonus = whole(scale.steps(switchingCost)).add(BigInteger.ONE);
  }

  /** Measures the gap of committed pairs. */
  public static Measured of(
      Collection<Group> groups, CostRule costs, Scale scale, double switching, Control control) {
    LiveGap gap = new LiveGap(costs, scale, switching);
    groups.forEach(group -> gap.add(group, control));
    return gap.measured();
  }

  private void add(Group group, Control control) {
    Pool copies = costs.newPool();
    List<Vertex> columns = group.columns().all();
    Reference2IntOpenHashMap<Vertex> loads = new Reference2IntOpenHashMap<>();
    columns.forEach(column -> copies.add(new Copy(column)));
    for (Vertex next : group.rows().all()) {
      control.shouldStop();
      row = next;
      addRoom(row, row.load);
      for (int edge = 0; edge < row.load; edge++) {
        Vertex column = row.neighbour[edge];
        valid &= column.group == group && !column.row && !column.marked;
        column.marked = true;
        loads.addTo(column, 1);
        addPair(column);
      }
      bound = Scale.REWARD - row.priceHigh;
      copies.search(row, scale, this);
      for (int edge = 0; edge < row.load; edge++) {
        row.neighbour[edge].marked = false;
      }
    }
    columns.forEach(column -> addRoom(column, loads.getInt(column)));
  }

  private void addRoom(Vertex vertex, int load) {
    valid &=
        load <= vertex.capacity && vertex.priceHigh >= 0 && vertex.priceHigh < 2 * Scale.REWARD;
    valid &= vertex.priceLow >>> Scale.LOW_BITS == 0;
    if (load < vertex.capacity) {
      regret = regret.add(price(vertex).multiply(BigInteger.valueOf(vertex.capacity - load)));
    }
  }

  private void addPair(Vertex column) {
    double cost = costs.between(row, column);
    if (!(Math.abs(cost) <= scale.cap())) {
      valid = false;
      return;
    }
    regret = regret.add(slack(column, cost).subtract(bonus).max(BigInteger.ZERO));
    rounding += cost - scale.cost(scale.steps(cost));
    whole &= cost == Math.rint(cost);
    magnitudes += Math.abs(cost);
    double sum = objective + cost;
    lost +=
        Math.abs(objective) >= Math.abs(cost) ? (objective - sum) + cost : (cost - sum) + objective;
    objective = sum;
    pairs++;
  }

  @Override
  public void visit(Vertex copy, double cost, long coarse) {
    Vertex column = ((Copy) copy).column;
    long low = Scale.low(scale.steps(cost)) + row.priceLow + column.priceLow;
    long high = coarse + row.priceHigh + column.priceHigh + (low >> Scale.LOW_BITS);
    if (high < Scale.REWARD && !column.marked) {
      regret = regret.subtract(slack(column, cost));
    }
  }

  private BigInteger slack(Vertex column, double cost) {
    return whole(scale.steps(cost)).add(price(row)).add(price(column)).subtract(REWARD);
  }

  private Measured measured() {
    double total = Double.isFinite(objective) ? objective + lost : objective;
    valid &= -deepest <= scale.cap();
    if (!valid || pairs >= Scale.MOST_PAIRS || regret.compareTo(REWARD.shiftRight(2)) >= 0) {
      return new Measured(pairs, total, Double.POSITIVE_INFINITY, false);
    }
    // Another assignment differs by whole steps, and loses at most one tie bonus a pair.
    BigInteger steps = regret.add(BigInteger.valueOf(pairs)).shiftRight(Scale.TIE_BITS);
    double gap = Gap.roundedUp(scale.cost(steps.doubleValue()) + rounding, pairs + 2);
    boolean proves =
        gap <= Gap.allowance(magnitudes + switchingCost)
            && (gap < 1 || !whole || magnitudes + switchingCost >= 0x1p53);
    return new Measured(pairs, total, gap, proves);
  }

  private static BigInteger price(Vertex vertex) {
    return whole(vertex.priceHigh, vertex.priceLow);
  }

  private static BigInteger whole(double steps) {
    return whole(Scale.high(steps), Scale.low(steps));
  }

  private static BigInteger whole(long high, long low) {
    return BigInteger.valueOf(high).shiftLeft(Scale.LOW_BITS).add(BigInteger.valueOf(low));
  }
}
