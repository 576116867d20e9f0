package org.matchgrid.core.assign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.matchgrid.core.testing.BestPairs;

/** Seeded sequences of changes, each repair against an exact cold solve. */
class LiveSequencesTest {
  private static final int SEEDS = Integer.getInteger("matchgrid.seeds", 24);

  enum Kind {
    PLANE(Metric.EUCLIDEAN, random -> 10 * random.nextDouble()),
    LATTICE(Metric.SQUARED, random -> random.nextInt(4)),
    ANGLES(Metric.COSINE, random -> 0.1 + random.nextDouble()),
    SIGNED(null, random -> 20 * random.nextDouble() - 10),
    TIES(null, random -> random.nextInt(3)),
    ZEROS(null, random -> 0),
    SPARSE(null, random -> random.nextInt(6) > 0 ? Double.POSITIVE_INFINITY : random.nextInt(9)),
    LARGE_WHOLE(null, random -> 0x1p46 + random.nextInt(5)),
    WIDE(null, random -> random.nextDouble() * Math.pow(10, 40 * random.nextInt(11) - 200));

    final Metric metric;
    final ToDoubleFunction<Random> draw;

    Kind(Metric metric, ToDoubleFunction<Random> draw) {
      this.metric = metric;
      this.draw = draw;
    }
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyRepairIsTheOptimumThatKeepsTheMostPairs(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      Trial trial = new Trial(kind, seed);
      for (int step = 0; step < (trial.size > 20 ? 6 : 25); step++) {
        int changes = step == 0 ? 4 * trial.size : 1 + trial.random.nextInt(1 + step % 6);
        for (int k = 0; k < changes; k++) {
          trial.change();
        }
        trial.repairAndCheck(kind + " seed " + seed + " step " + step);
      }
    }
  }

  private static final class Trial {
    final Kind kind;
    final Random random;
    final int size;
    final double limit;
    final double switching;
    final int[] most;
    final int groups;
    final Party[][] parties;
    final double[][] table;
    final LiveAssigner<Integer, Integer> live;
    final Map<Integer, List<Integer>> told = new HashMap<>();
    boolean[][] standing;

    Trial(Kind kind, int seed) {
      this.kind = kind;
      random = new Random(31L * seed + kind.ordinal());
      // The larger ones outgrow the shortlists and the leaves of the index.
      size = seed % 8 == 7 && kind != Kind.WIDE ? 64 : 1 + random.nextInt(10);
      limit = random.nextInt(3) == 0 ? kind.draw.applyAsDouble(random) / 2 : Double.MAX_VALUE;
      switching = random.nextInt(3) == 0 && kind != Kind.WIDE ? random.nextInt(9) / 4.0 : 0;
      most = new int[] {1 + random.nextInt(2) * 2, 1 + random.nextInt(2) * 2};
      groups = random.nextInt(4) == 0 ? 2 : 1;
      parties = new Party[2][size];
      table = new double[size][size];
      standing = new boolean[size][size];
      LiveOptions options =
          LiveOptions.defaults().withForbidAbove(limit).withSwitchingCost(switching);
      live =
          kind.metric == null
              ? LiveAssigner.computed((i, j) -> table[i][j], options)
              : LiveAssigner.between(kind.metric, options);
    }

    void change() {
      int side = random.nextInt(2);
      int k = random.nextInt(size);
      if (random.nextInt(4) == 0) {
        assertThat(side == 0 ? live.removeRow(k) : live.removeColumn(k))
            .isEqualTo(parties[side][k] != null);
        parties[side][k] = null;
        return;
      }
      for (int other = 0; other < size; other++) {
        table[side == 0 ? k : other][side == 0 ? other : k] = kind.draw.applyAsDouble(random);
      }
      Party party =
          Party.at(kind.draw.applyAsDouble(random), kind.draw.applyAsDouble(random))
              .withCapacity(most[side] == 1 ? 1 : random.nextInt(most[side] + 1))
              .withGroup(random.nextInt(groups));
      parties[side][k] = party;
      if (side == 0) {
        live.putRow(k, party);
      } else {
        live.putColumn(k, party);
      }
    }

    double cost(int i, int j) {
      Party row = parties[0][i];
      Party column = parties[1][j];
      if (row == null || column == null || !row.group().equals(column.group())) {
        return Double.POSITIVE_INFINITY;
      }
      double cost = kind.metric == null ? table[i][j] : distance(row.position(), column.position());
      return cost <= limit ? cost : Double.POSITIVE_INFINITY;
    }

    double distance(double[] a, double[] b) {
      double square = (a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]);
      return switch (kind.metric) {
        case SQUARED -> square;
        case EUCLIDEAN -> Math.sqrt(square);
        case COSINE -> 1 - Math.cos(Math.atan2(a[1], a[0]) - Math.atan2(b[1], b[0]));
      };
    }

    int[] room(int side) {
      int[] room = new int[size];
      for (int k = 0; k < size; k++) {
        room[k] = parties[side][k] == null ? 0 : parties[side][k].capacity();
      }
      return room;
    }

    void repairAndCheck(String place) {
      live.repair()
          .forEach(
              (row, columns) -> {
                assertThat(Set.copyOf(columns))
                    .as(place)
                    .hasSameSizeAs(columns)
                    .isNotEqualTo(Set.copyOf(told.getOrDefault(row, List.of())));
                told.put(row, columns);
              });
      double[][] costs = new double[size][size];
      boolean[][] chosen = new boolean[size][size];
      double total = 0;
      for (int k = 0; k < size; k++) {
        List<Integer> rows = new ArrayList<>();
        for (int other = 0; other < size; other++) {
          costs[k][other] = cost(k, other);
          chosen[k][other] = told.getOrDefault(k, List.of()).contains(other);
          total += chosen[k][other] ? costs[k][other] : 0;
          if (told.getOrDefault(other, List.of()).contains(k)) {
            rows.add(other);
          }
        }
        assertThat(Set.copyOf(live.rowsOf(k))).as(place).isEqualTo(Set.copyOf(rows));
        assertThat(rows.size()).as(place).isLessThanOrEqualTo(room(1)[k]);
        assertThat(live.columnsOf(k).size()).as(place).isLessThanOrEqualTo(room(0)[k]);
      }
      BestPairs best = BestPairs.of(costs, room(0), room(1), standing, switching);
      BestPairs found = BestPairs.score(costs, standing, switching, chosen);
      AssignmentSummary summary = live.summary();
      double lost = found.cost().subtract(best.cost()).doubleValue();
      double blur = kind == Kind.ANGLES ? 1e-12 : 0;
      assertThat(summary.optimal()).as(place).isTrue();
      assertThat(found.pairs()).as(place).isEqualTo(best.pairs()).isEqualTo(summary.matched());
      assertThat(lost).as(place).isLessThanOrEqualTo(summary.gap() + blur);
      assertThat(summary.objective()).isCloseTo(total, within(1e-12 * (1 + Math.abs(total))));
      if (lost == 0) {
        assertThat(found.kept()).as(place).isEqualTo(best.kept());
      }
      standing = chosen;
    }
  }
}
