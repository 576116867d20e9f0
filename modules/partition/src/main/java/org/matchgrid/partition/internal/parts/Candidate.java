package org.matchgrid.partition.internal.parts;

import it.unimi.dsi.fastutil.HashCommon;
import java.io.Serializable;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.partition.internal.graph.Hypergraph;

/** The parts that one try found, all within the limit. */
public record Candidate(int number, int[] partOfVertex, long volume) implements Serializable {
  /** Stands for no try, and loses to every other. */
  static final Candidate NONE = new Candidate(Integer.MAX_VALUE, new int[0], Long.MAX_VALUE);

  /** Runs one try. Its random choices depend only on the problem's seed and the try's number. */
  static Candidate find(Problem problem, int number, Control control) {
    SplittableRandom random =
        new SplittableRandom(HashCommon.murmurHash3(problem.seed()) + number).split();
    Hypergraph graph = problem.graph();
    int[] part = new RecursiveBisection(problem, control).run(random);
    boolean repacked = Repairs.meetLimit(problem, part);
    Repairs.fillEmptyParts(problem, part);
    if (repacked || problem.parts() > 2) {
      new PairwiseRefinement(problem, part, control).run(random);
      Repairs.fillEmptyParts(problem, part);
    }
    return new Candidate(number, part, graph.volume(part, problem.parts()));
  }

  /** Returns the one with less volume, or else the earlier, so that order never matters. */
  Candidate better(Candidate other) {
    return volume < other.volume || (volume == other.volume && number < other.number)
        ? this
        : other;
  }
}
