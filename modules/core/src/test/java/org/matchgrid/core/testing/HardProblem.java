package org.matchgrid.core.testing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.Objective;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.Verdict;
import org.matchgrid.core.Verifier;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.internal.dispatch.Verification;
import org.matchgrid.core.internal.model.Claim;

/**
 * A seeded problem whose numbers tempt a solver or a proof to round the answer away: offsets,
 * timestamps, stand-ins for "never" of either sign, huge cost limits, and warm starts from a matrix
 * that held such values. It is square or not, and often singular.
 */
public final class HardProblem {
  private static final double ABSENT = Double.POSITIVE_INFINITY;
  private static final double[] HUGE = {1e9, 1e12, 1e15, 1e16, 1e18, 1e20, 1e30, 1e100, 1e300};

  private final long seed;
  private final Random random;
  private final int rows;
  private final int columns;
  private final double[][] weight;
  private final Costs costs;
  private final AssignOptions assign;
  private final SparseMatrix matrix;
  private final MatchOptions match;

  /** Draws a problem. Cost functions, which cannot travel, are drawn only if it is local. */
  public HardProblem(long seed, boolean local) {
    this.seed = seed;
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    int most = random.nextInt(400) == 0 ? 300 : random.nextInt(12) == 0 ? 40 : 7;
    rows = 1 + random.nextInt(most);
    columns = random.nextBoolean() ? rows : 1 + random.nextInt(most);
    double[][] cells = cells();
    weight = new double[rows][columns];
    boolean matching = random.nextInt(5) < 2;
    matrix = matching ? sparse(cells) : null;
    match = matching ? matchOptions(cells) : null;
    costs = matching ? null : costs(cells, local);
    assign = matching ? null : assignOptions();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        weight[i][j] = matching ? magnitude(cells[i][j]) : gain(costs.get(i, j));
      }
    }
  }

  private double huge() {
    return HUGE[random.nextInt(HUGE.length)];
  }

  private double[][] cells() {
    DoubleSupplier value = values();
    double absent = random.nextInt(4) * (columns > 40 ? 0.33 : 0.22);
    double[][] cells = new double[rows][columns];
    for (double[] row : cells) {
      Arrays.setAll(row, j -> random.nextDouble() < absent ? ABSENT : value.getAsDouble());
    }
    return cells;
  }

  private DoubleSupplier values() {
    int range = 2 + random.nextInt(random.nextBoolean() ? 9 : 1000);
    DoubleSupplier small =
        switch (random.nextInt(4)) {
          case 0 -> () -> random.nextDouble() * range;
          case 1 -> () -> random.nextInt(10 * range) / 10.0;
          default -> () -> random.nextInt(range);
        };
    double offset = Math.pow(10, 9 + random.nextInt(10));
    double standIn = random.nextBoolean() ? huge() : -huge();
    double share = 0.6 * random.nextDouble() * random.nextDouble();
    int decades = 1 + random.nextInt(random.nextBoolean() ? 30 : 590);
    return switch (random.nextInt(8)) {
      case 0 -> small;
      case 1 -> () -> offset + small.getAsDouble() * Math.max(1, Math.ulp(offset));
      case 2 -> () -> 1_700_000_000_000L + small.getAsDouble();
      case 3 -> () -> Math.pow(10, decades * (random.nextDouble() - 0.5));
      case 4 ->
          () -> random.nextDouble() < share ? Math.signum(standIn) * huge() : small.getAsDouble();
      default -> () -> random.nextDouble() < share ? standIn : small.getAsDouble();
    };
  }

  private SparseMatrix sparse(double[][] cells) {
    return SparseMatrix.from(DenseMatrix.of(cells));
  }

  private MatchOptions matchOptions(double[][] cells) {
    MatchOptions options =
        MatchOptions.defaults()
            .withObjective(random.nextInt(4) == 0 ? Objective.PRODUCT : Objective.SUM);
    if (random.nextBoolean()) {
      return options;
    }
    double[][] before = new double[rows][columns];
    double huge = huge();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        int change = random.nextInt(8);
        before[i][j] = change == 0 ? huge : change == 1 ? ABSENT : cells[i][j];
      }
    }
    return options.withWarmStart(Matchings.match(sparse(before), options));
  }

  private Costs costs(double[][] cells, boolean local) {
    return switch (random.nextInt(local ? 7 : 6)) {
      case 0, 1, 2 -> Costs.of(cells);
      case 3, 4 -> Costs.of(sparse(cells));
      case 5 -> points();
      default -> Costs.computed(rows, columns, (i, j) -> cells[i][j]);
    };
  }

  /** Most points are near each other, and some perhaps very far away. */
  private Costs points() {
    int dimension = 1 + random.nextInt(3);
    double far = Math.pow(10, random.nextInt(13));
    DenseMatrix[] sides = new DenseMatrix[2];
    for (int side = 0; side < 2; side++) {
      double[][] points = new double[side == 0 ? rows : columns][dimension];
      for (double[] point : points) {
        double centre = random.nextInt(6) == 0 ? far : 0;
        Arrays.setAll(point, k -> centre + random.nextInt(100));
      }
      sides[side] = DenseMatrix.of(points);
    }
    return Costs.between(
        sides[0], sides[1], random.nextBoolean() ? Metric.EUCLIDEAN : Metric.SQUARED);
  }

  private AssignOptions assignOptions() {
    AssignOptions options = AssignOptions.defaults().withMaximize(random.nextBoolean());
    double some = costs.get(random.nextInt(rows), random.nextInt(columns));
    return switch (random.nextInt(6)) {
      case 0 -> options.withMaxCost(options.maximize() ? -huge() : huge());
      case 1 -> Double.isFinite(some) ? options.withMaxCost(some) : options;
      default -> options;
    };
  }

  private double magnitude(double cell) {
    if (cell == ABSENT || cell == 0) {
      return Double.NaN;
    }
    return isProduct() ? Math.log(Math.abs(cell)) : Math.abs(cell);
  }

  private double gain(double cell) {
    return Double.isFinite(cell) ? sign() * cell : Double.NaN;
  }

  public boolean isProduct() {
    return match != null && match.objective() == Objective.PRODUCT;
  }

  /** Returns what turns a weight into the objective. */
  public int sign() {
    return assign == null || assign.maximize() ? 1 : -1;
  }

  /** Returns the weight of staying free, or minus infinity if pairs come first. */
  public double optOut() {
    return assign == null || assign.maxCost().isEmpty()
        ? Double.NEGATIVE_INFINITY
        : sign() * assign.maxCost().getAsDouble();
  }

  /** Returns what is to be large, or NaN for a pair that cannot be made. */
  public double weight(int row, int column) {
    return weight[row][column];
  }

  public Matching solve(RunOptions run) {
    return match != null
        ? Matchings.match(matrix, match, run)
        : Assignments.assign(costs, assign, run);
  }

  public Claim claim(Matching result) {
    return match != null ? Claim.of(match, result) : Claim.of(assign, result);
  }

  public Verdict verify(Matching result) {
    return match != null
        ? Verifier.verify(matrix, match, result)
        : Verifier.verify(costs, assign, result);
  }

  public Verdict verify(Claim claim) {
    return Verification.check(
            match != null ? matrix : costs, claim, List.of(), RunOptions.defaults())
        .verdict();
  }

  public ExactOptimum optimum() {
    List<ExactOptimum.Entry> entries = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        if (!Double.isNaN(weight[i][j])) {
          entries.add(new ExactOptimum.Entry(i, j, weight[i][j]));
        }
      }
    }
    return ExactOptimum.of(rows, columns, entries, optOut());
  }

  /** Returns the weight of some pairs, with that of staying free if rows may choose to. */
  public BigDecimal total(int[] columnOfRow) {
    BigDecimal total = BigDecimal.ZERO;
    for (int i = 0; i < rows; i++) {
      double term = columnOfRow[i] < 0 ? optOut() : weight[i][columnOfRow[i]];
      total = term == Double.NEGATIVE_INFINITY ? total : total.add(new BigDecimal(term));
    }
    return total;
  }

  /** Returns the most by which pairs that are called optimal may miss the optimum. */
  public BigDecimal measure(int[] columnOfRow) {
    double size = 0;
    for (int i = 0; i < rows; i++) {
      size += columnOfRow[i] < 0 ? 0 : Math.abs(weight[i][columnOfRow[i]]) + (isProduct() ? 1 : 0);
    }
    boolean whole =
        !isProduct()
            && optOut() == Math.rint(optOut())
            && Arrays.stream(weight)
                .flatMapToDouble(Arrays::stream)
                .allMatch(w -> Double.isNaN(w) || w == Math.rint(w));
    return whole && size < 0x1p53 ? BigDecimal.ZERO : new BigDecimal(1e-13 * size);
  }

  @Override
  public String toString() {
    String task = match != null ? match.objective().toString() : "assignment, else " + optOut();
    return "seed %d: %s, %d by %d%s"
        .formatted(
            seed, task, rows, columns, rows * columns > 64 ? "" : Arrays.deepToString(weight));
  }
}
