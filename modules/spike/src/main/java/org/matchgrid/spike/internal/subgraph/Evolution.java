package org.matchgrid.spike.internal.subgraph;

import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.SubgraphOptions;

/**
 * The (1+1) evolutionary algorithm of Sathe's thesis, section 7.2.3: one offspring a generation,
 * which replaces its parent unless it is lighter. Tournaments pick who enters and who leaves.
 *
 * <p>A mutation here is a chain of exchanges on alternating sides, each bringing in the best
 * neighbour of the vertex that entered before. In a sparse matrix a row and a column that are drawn
 * apart seldom cross. Chains and tournaments have random sizes, to get out of local optima.
 */
final class Evolution {
  /** Generations after which the tournaments change between the measure and the true gain. */
  private static final int EPOCH = 50;

  private static final int LARGEST_TOURNAMENT = 200;
  private static final double LONGER_CHAIN = 0.65;

  private final Bipartite problem;
  private final Individual individual;
  private final SplittableRandom random;

  private Evolution(Bipartite problem, boolean[] start, long seed) {
    this.problem = problem;
    individual = new Individual(problem, start);
    random = new SplittableRandom(seed);
  }

  /** Returns the last survivor. */
  static boolean[] improve(
      Bipartite problem, boolean[] start, SubgraphOptions options, Control control) {
    Evolution evolution = new Evolution(problem, start, control.seed());
    Individual individual = evolution.individual;
    double[] measured = problem.scores(options.measure());
    for (int done = 0; done < options.generations() && !control.shouldStop(); done++) {
      evolution.mutate(done / EPOCH % 2 == 0 ? individual.gains() : measured);
      individual.select();
      control.progress("evolving", done, options.generations());
    }
    return individual.chosen();
  }

  private void mutate(double[] promise) {
    int side = random.nextInt(2);
    int entered = -1;
    do {
      if (problem.wanted(side) == problem.count(side)) {
        entered = -1;
      } else {
        entered = entered < 0 ? -1 : bestNeighbour(entered);
        if (entered < 0) {
          entered = tournament(side, false, promise, 1 + random.nextInt(entrants(side)));
        }
        int draws = Math.min(LARGEST_TOURNAMENT, 2 * problem.wanted(side));
        individual.exchange(tournament(side, true, individual.gains(), draws), entered);
      }
      side = 1 - side;
    } while (random.nextDouble() < LONGER_CHAIN);
  }

  private int entrants(int side) {
    return Math.min(LARGEST_TOURNAMENT, problem.count(side) - problem.wanted(side));
  }

  /** Returns the worst of some draws from inside the choice, or the best of some from outside. */
  private int tournament(int side, boolean inside, double[] score, int draws) {
    int winner = individual.draw(side, inside, random);
    for (int k = 1; k < draws; k++) {
      int rival = individual.draw(side, inside, random);
      if (inside ? score[rival] < score[winner] : score[rival] > score[winner]) {
        winner = rival;
      }
    }
    return winner;
  }

  /** Returns the neighbour outside the choice that would bring the most weight, or -1. */
  private int bestNeighbour(int vertex) {
    RowBlock graph = problem.graph();
    double[] gain = individual.gains();
    int best = -1;
    for (int e = graph.start()[vertex]; e < graph.start()[vertex + 1]; e++) {
      int other = graph.column()[e];
      if (!individual.chosen()[other] && (best < 0 || gain[other] > gain[best])) {
        best = other;
      }
    }
    return best;
  }
}
