package org.matchgrid.bench;

import com.google.ortools.Loader;
import com.google.ortools.graph.MinCostFlow;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.doubles.DoubleList;
import java.util.Arrays;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.Assignments;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.core.assign.LiveAssigner;
import org.matchgrid.core.assign.LiveOptions;
import org.matchgrid.core.assign.Metric;
import org.matchgrid.core.assign.Party;

/**
 * Times the repair of one change in this process, beside solving again: from the last answer, from
 * nothing, and by OR-Tools' minimum-cost flow.
 *
 * <p>Arguments: a {@link Region.Layout}.
 */
public final class RepairBenchmark {
  private static final int CHANGES = 3000;
  private static final double WHOLE = 1e6;

  private RepairBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] arguments) {
    Region region = new Region(Region.Layout.valueOf(arguments[0]));
    double[][] orders = new double[Region.ORDERS][];
    double[][] couriers = new double[Region.COURIERS][];
    Arrays.setAll(orders, k -> region.order());
    Arrays.setAll(couriers, k -> region.courier());

    long begun = System.nanoTime();
    LiveAssigner<Integer, Integer> live =
        LiveAssigner.between(
            Metric.EUCLIDEAN, LiveOptions.defaults().withForbidAbove(Region.LIMIT));
    for (int k = 0; k < orders.length; k++) {
      live.putRow(k, Party.at(orders[k]));
    }
    for (int k = 0; k < couriers.length; k++) {
      live.putColumn(k, Party.at(couriers[k]).withCapacity(Region.SEATS));
    }
    live.repair();
    Figures.print("First repair, s", Figures.secondsSince(begun));

    DoubleList millis = new DoubleArrayList();
    long changed = 0;
    for (int change = 0; change < CHANGES; change++) {
      begun = System.nanoTime();
      if (region.changesOrder()) {
        int k = region.random.nextInt(orders.length);
        orders[k] = region.order();
        live.putRow(k, Party.at(orders[k]));
      } else {
        int k = region.random.nextInt(couriers.length);
        couriers[k] = region.courier();
        live.putColumn(k, Party.at(couriers[k]).withCapacity(Region.SEATS));
      }
      changed += live.repair().size();
      millis.add(1e3 * Figures.secondsSince(begun));
    }
    Figures.print("One change: median, ms", Figures.quantile(millis, 0.5));
    Figures.print("One change: 99th percentile, ms", Figures.quantile(millis, 0.99));
    Figures.print("Pairs that one change moves, mean", (double) changed / CHANGES);
    begun = System.nanoTime();
    AssignmentSummary summary = live.summary();
    Figures.print("Proof, s", Figures.secondsSince(begun));
    orTools(orders, couriers, summary);

    AssignOptions options =
        AssignOptions.defaults().withColumnCapacity(Region.SEATS).withForbidAbove(Region.LIMIT);
    begun = System.nanoTime();
    Allocation cold = Assignments.allocate(costs(orders, couriers), options);
    Figures.print("`allocate` from nothing, s", Figures.secondsSince(begun));
    Figures.requireSame(summary, cold.matched(), cold.objective(), 1e-12);
    orders[0] = region.order();
    begun = System.nanoTime();
    Assignments.allocate(costs(orders, couriers), options.withWarmStart(cold));
    Figures.print("`allocate` after one change, warm, s", Figures.secondsSince(begun));
  }

  private static Costs costs(double[][] orders, double[][] couriers) {
    return Costs.between(DenseMatrix.of(orders), DenseMatrix.of(couriers), Metric.EUCLIDEAN);
  }

  /** Its costs are rounded to millionths, and building its graph is not timed. */
  private static void orTools(double[][] orders, double[][] couriers, AssignmentSummary ours) {
    Loader.loadNativeLibraries();
    MinCostFlow flow = new MinCostFlow();
    for (int i = 0; i < orders.length; i++) {
      flow.setNodeSupply(i, 1);
      for (int j = 0; j < couriers.length; j++) {
        double x = orders[i][0] - couriers[j][0];
        double y = orders[i][1] - couriers[j][1];
        if (x * x + y * y <= Region.LIMIT * Region.LIMIT) {
          long cost = Math.round(WHOLE * Math.hypot(x, y));
          flow.addArcWithCapacityAndUnitCost(i, orders.length + j, 1, cost);
        }
      }
    }
    for (int j = 0; j < couriers.length; j++) {
      flow.setNodeSupply(orders.length + j, -Region.SEATS);
    }
    long begun = System.nanoTime();
    flow.solveMaxFlowWithMinCost();
    Figures.print("OR-Tools from nothing, s", Figures.secondsSince(begun));
    Figures.requireSame(ours, flow.getMaximumFlow(), flow.getOptimalCost() / WHOLE, 1e-6);
    flow.delete();
  }
}
