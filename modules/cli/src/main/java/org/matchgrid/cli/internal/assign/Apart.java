package org.matchgrid.cli.internal.assign;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.core.Result;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.BlockEngine;
import org.matchgrid.core.internal.runtime.Control;

/**
 * The results of some work on each group of a problem.
 *
 * @param results in the order of the groups
 */
record Apart<R extends Result>(List<R> results, RunReport report) implements Result {
  /**
   * Runs work on each group under one time limit. A group that is more than a thread's share has
   * all threads in its turn, as each has on a grid; the others go side by side, the largest first.
   */
  static <R extends Result> Apart<R> run(
      List<Group> groups, RunOptions run, BiFunction<Integer, RunOptions, R> work) {
    if (groups.size() == 1) {
      R only = work.apply(0, run);
      return new Apart<>(List.of(only), only.report());
    }
    Control control = new Control(run);
    int[] order = IntStream.range(0, groups.size()).toArray();
    IntArrays.stableSort(
        order, (a, b) -> Long.compare(groups.get(b).cells(), groups.get(a).cells()));
    long share =
        BlockEngine.of(run).isLocal()
            ? groups.stream().mapToLong(Group::cells).sum() / run.threads()
            : -1;
    int large = (int) groups.stream().filter(group -> group.cells() > share).count();
    Map<Integer, R> done = new ConcurrentSkipListMap<>();
    AtomicInteger count = new AtomicInteger(large);
    for (int k = 0; k < large; k++) {
      done.put(order[k], work.apply(order[k], control.remaining()));
    }
    control.parallel(
        order.length - large,
        k -> {
          RunOptions alone =
              control.remaining().withThreads(1).withListener((phase, at, total) -> {});
          done.put(order[large + k], work.apply(order[large + k], alone));
          control.progress("groups", count.incrementAndGet(), order.length);
        });
    RunCosts costs = RunCosts.NONE;
    for (R result : done.values()) {
      costs = costs.plus(result.report());
    }
    double seconds = control.costs().solveSeconds() - costs.loadSeconds();
    return new Apart<>(
        List.copyOf(done.values()), costs.ended(costs.stoppedAtTimeLimit(), seconds));
  }
}
