package org.matchgrid.core.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.testing.ExactFlow.Value;

/**
 * A seeded problem with capacities: zero, huge and unlimited ones, minimums that cannot be met,
 * ties, forbidden pairs, limits, stand-ins for "never" and warm starts, on every kind of costs.
 */
public final class CapacityProblem {
  private static final double ABSENT = Double.POSITIVE_INFINITY;

  private final long seed;
  private final Random random;
  private final int rows;
  private final int columns;
  private final Costs costs;
  private final boolean[][] listed;
  private boolean wide;
  private AssignOptions options = AssignOptions.defaults();

  /** Draws a problem. Cost functions, which cannot travel, are drawn only if it is local. */
  public CapacityProblem(long seed, boolean local) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int most = random.nextInt(16) == 0 ? 70 : random.nextInt(4) == 0 ? 16 : 6;
    rows = random.nextInt(most > 16 && random.nextBoolean() ? 8 : most) + (seed % 97 == 0 ? 0 : 1);
    columns = random.nextInt(most) + (seed % 89 == 0 ? 0 : 1);
    costs = costs(local);
    listed = new boolean[rows][columns];
    quotas();
    limits();
    if (random.nextInt(4) == 0) {
      Costs before = random.nextBoolean() ? costs : costs(true);
      AssignOptions other = options.withPairCapacity(1 + random.nextInt(2)).withBottleneck(false);
      options = options.withWarmStart(Assignments.allocate(before, other));
    }
  }

  public Costs costs() {
    return costs;
  }

  private Costs costs(boolean local) {
    DoubleSupplier value = values();
    double absent = random.nextInt(4) * (columns > 16 ? 0.31 : 0.22);
    double[] cells = new double[rows * columns];
    Arrays.setAll(cells, k -> random.nextDouble() < absent ? ABSENT : value.getAsDouble());
    DenseMatrix table = DenseMatrix.ofRowMajor(rows, columns, cells);
    return switch (random.nextInt(local ? 6 : 5)) {
      case 0, 1 -> Costs.of(table);
      case 2, 3 -> Costs.of(SparseMatrix.from(Costs.of(table)));
      case 4 -> points();
      default -> Costs.computed(rows, columns, (i, j) -> cells[i * columns + j]);
    };
  }

  private DoubleSupplier values() {
    int range = 1 + random.nextInt(random.nextBoolean() ? 6 : 1000);
    DoubleSupplier small =
        switch (random.nextInt(5)) {
          case 0 -> () -> random.nextDouble() * range;
          case 1 -> () -> random.nextInt(10 * range) / 10.0;
          case 2 -> () -> random.nextInt(2 * range) - range;
          default -> () -> random.nextInt(range);
        };
    double never = Math.pow(10, 9 + random.nextInt(random.nextBoolean() ? 9 : 100));
    int kind = random.nextInt(10);
    wide |= kind < 3;
    return switch (kind) {
      case 0 -> () -> random.nextInt(5) == 0 ? never : small.getAsDouble();
      case 1 -> () -> 1_700_000_000_000L + small.getAsDouble();
      case 2 -> () -> Math.pow(10, 24 * (random.nextDouble() - 0.5));
      default -> small;
    };
  }

  private Costs points() {
    int dimension = 1 + random.nextInt(5);
    DenseMatrix[] sides = new DenseMatrix[2];
    for (int side = 0; side < 2; side++) {
      int count = side == 0 ? rows : columns;
      double[] axes = random.ints((long) count * dimension, 1, 20).asDoubleStream().toArray();
      sides[side] = DenseMatrix.ofRowMajor(count, dimension, axes);
    }
    return Costs.between(sides[0], sides[1], Metric.values()[random.nextInt(3)]);
  }

  private void quotas() {
    long unit = random.nextInt(6) > 0 ? 1 : 1L << random.nextInt(43);
    long[] rowMost = capacities(rows, unit);
    long[] columnMost = capacities(columns, unit);
    if (random.nextInt(4) == 0 && columns > 0) {
      Arrays.fill(columnMost, Arrays.stream(rowMost).sum() / columns);
      columnMost[0] += Arrays.stream(rowMost).sum() % columns;
    }
    options = options.withRowMinimums(minimums(rowMost)).withColumnMinimums(minimums(columnMost));
    long[] open = random.nextBoolean() ? rowMost : columnMost;
    if (random.nextInt(10) == 0) {
      Arrays.setAll(open, k -> random.nextBoolean() ? AssignOptions.UNLIMITED : open[k]);
    }
    long[] pairMost = {1, unit, 2 * unit, AssignOptions.UNLIMITED};
    options =
        options
            .withRowCapacities(rowMost)
            .withColumnCapacities(columnMost)
            .withPairCapacity(random.nextInt(60) == 0 ? 0 : pairMost[random.nextInt(4)]);
  }

  private long[] capacities(int count, long unit) {
    long most = unit * (1 + random.nextInt(random.nextInt(4) == 0 ? 24 : 4));
    boolean same = random.nextInt(3) == 0;
    return IntStream.range(0, count)
        .mapToLong(k -> same ? most : random.nextLong(most + 1))
        .toArray();
  }

  private long[] minimums(long[] most) {
    int kind = random.nextInt(6);
    return Arrays.stream(most)
        .map(m -> kind == 0 ? m : kind == 1 ? random.nextLong(m + 1) : kind == 2 ? m / 3 : 0)
        .toArray();
  }

  private void limits() {
    options = options.withMaximize(random.nextInt(3) == 0);
    options = random.nextInt(5) == 0 ? options.withForbidAbove(anyCost()) : options;
    options = random.nextInt(8) == 0 ? options.withForbidBelow(anyCost()) : options;
    if (random.nextInt(4) == 0 && rows * columns > 0) {
      int[] pairs = random.ints(random.nextInt(2 * rows), 0, rows * columns).toArray();
      Arrays.stream(pairs).forEach(k -> listed[k / columns][k % columns] = true);
      options =
          options.withForbidden(
              Arrays.stream(pairs).map(k -> k / columns).toArray(),
              Arrays.stream(pairs).map(k -> k % columns).toArray());
    }
    double far = (options.maximize() ? -1 : 1) * Math.pow(10, 6 + random.nextInt(300));
    switch (random.nextInt(12)) {
      case 0, 1 -> options = options.withBottleneck(true);
      case 2, 3 -> options = options.withMaxCost(anyCost());
      case 4 -> options = options.withMaxCost(random.nextBoolean() ? far : anyCost() + 0.25);
      default -> {}
    }
    wide |= options.maxCost().orElse(0) == far;
  }

  private double anyCost() {
    double cost =
        rows * columns == 0 ? 1 : costs.get(random.nextInt(rows), random.nextInt(columns));
    return Double.isFinite(cost) ? cost : 3;
  }

  private double sign() {
    return options.maximize() ? 1 : -1;
  }

  private boolean allows(int i, int j) {
    double cost = costs.get(i, j);
    return Double.isFinite(cost)
        && !listed[i][j]
        && cost <= options.forbidAbove().orElse(cost)
        && cost >= options.forbidBelow().orElse(cost);
  }

  private Value gain(int i, int j) {
    BigDecimal limit = new BigDecimal(sign() * options.maxCost().orElse(0));
    BigDecimal weight = new BigDecimal(sign() * costs.get(i, j)).subtract(limit);
    return new Value(0, options.maxCost().isPresent() ? 0 : 1, weight);
  }

  /** Returns the optimum with one more seat in a column, or with none for -1. */
  public Value optimum(int widened, DoublePredicate usable) {
    ExactFlow flow = new ExactFlow(rows + columns);
    long[] seats = options.columnCapacities(columns);
    for (int i = 0; i < rows; i++) {
      flow.vertex(i, true, options.rowMinimums(rows)[i], options.rowCapacities(rows)[i]);
      for (int j = 0; j < columns; j++) {
        if (allows(i, j) && usable.test(sign() * costs.get(i, j))) {
          flow.arc(i, rows + j, options.pairCapacity(), gain(i, j));
        }
      }
    }
    for (int j = 0; j < columns; j++) {
      long more = j == widened && seats[j] < AssignOptions.UNLIMITED ? 1 : 0;
      flow.vertex(rows + j, false, options.columnMinimums(columns)[j], seats[j] + more);
    }
    return flow.best();
  }

  /** Returns whether its numbers may lie many decades apart. */
  public boolean isWide() {
    return wide;
  }

  /** Returns whether one allocation is about as good as another, in every aim. */
  public boolean isAsGood(Allocation one, Allocation other) {
    Value mine = value(one);
    Value its = value(other);
    return mine.minimums() == its.minimums()
        && mine.pairs() == its.pairs()
        && mine.weight().subtract(its.weight()).abs().doubleValue() <= 1e-12 * size(other) + 1e-9;
  }

  public AssignOptions options() {
    return options;
  }

  /** Solves, and holds the result against the exact optimum and the verifier. */
  public Allocation assertSolved(RunOptions run) {
    try {
      Allocation result = Assignments.allocate(costs, options, run);
      // Only a core gives the duals more digits than a double has.
      boolean excused = wide && run.coreLimit().isPresent();
      assertThat(result.optimal() || excused).as("proved, " + result.notes()).isTrue();
      if (result.optimal()) {
        assertBest(result);
      }
      Verdict verdict = Verifier.verify(costs, options, result, run);
      assertThat(verdict.accepted()).as(verdict.reason()).isTrue();
      assertThat(verdict.proved()).isEqualTo(result.optimal());
      return result;
    } catch (RuntimeException | AssertionError e) {
      throw new AssertionError(toString(), e);
    }
  }

  private Value value(Allocation result) {
    long met =
        met(result.rowLoads(), options.rowMinimums(rows), options.rowCapacities(rows))
            + met(
                result.columnLoads(),
                options.columnMinimums(columns),
                options.columnCapacities(columns));
    Value value = new Value(met, 0, BigDecimal.ZERO);
    for (int k = 0; k < result.pairRows().length; k++) {
      int i = result.pairRows()[k];
      int j = result.pairColumns()[k];
      long amount = result.pairAmounts()[k];
      assertThat(allows(i, j) && amount > 0 && amount <= options.pairCapacity()).isTrue();
      assertThat(result.pairCosts()[k] + 0.0).isEqualTo(costs.get(i, j) + 0.0);
      value = value.plus(gain(i, j), amount);
    }
    return value;
  }

  private static double size(Allocation result) {
    double[] each = result.pairCosts();
    long[] amounts = result.pairAmounts();
    return IntStream.range(0, each.length).mapToDouble(k -> Math.abs(each[k]) * amounts[k]).sum();
  }

  private void assertBest(Allocation result) {
    Value value = value(result);
    double size = size(result);
    double worst = Arrays.stream(result.pairCosts()).map(cost -> sign() * cost).min().orElse(0);
    Value best = optimum(-1, weight -> true);
    assertThat(value.minimums()).isEqualTo(best.minimums());
    assertThat(value.pairs()).isEqualTo(best.pairs());
    if (options.bottleneck() && best.pairs() > 0) {
      assertThat(result.objective()).isEqualTo(sign() * worst + 0.0);
      Value above = optimum(-1, weight -> weight > worst);
      assertThat(above.pairs() + above.minimums()).isLessThan(best.pairs() + best.minimums());
      best = optimum(-1, weight -> weight >= worst);
    }
    assertThat(best.weight().subtract(value.weight()))
        .isBetween(BigDecimal.ZERO, new BigDecimal(result.gap()));
    assertThat(result.gap()).isLessThanOrEqualTo(Math.max(Math.nextDown(1.0), 1.01e-13 * size));
    assertThat(best.weight().subtract(value.weight()).doubleValue())
        .isLessThanOrEqualTo(1e-13 * size);
  }

  private static long met(long[] loads, long[] least, long[] most) {
    assertThat(IntStream.range(0, loads.length)).allMatch(k -> loads[k] <= most[k]);
    return IntStream.range(0, loads.length).mapToLong(k -> Math.min(loads[k], least[k])).sum();
  }

  @Override
  public String toString() {
    return "seed %d: %d by %d, %s%s%s%s"
        .formatted(
            seed,
            rows,
            columns,
            costs.getClass().getSimpleName(),
            options.bottleneck() ? ", bottleneck" : "",
            options.maxCost().isPresent() ? ", limit " + options.maxCost().getAsDouble() : "",
            options.warmStart().isPresent() ? ", warm" : "");
  }
}
