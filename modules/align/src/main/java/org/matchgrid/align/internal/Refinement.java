package org.matchgrid.align.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.runtime.Control;

/** Improves an alignment by passes of a soft rematch and annealing, and keeps the best seen. */
final class Refinement {
  private static final int FIRST_SWEEPS = 250;

  /** Small networks get more sweeps, up to this many visits of a row in the first pass. */
  private static final int LEAST_VISITS = 20_000;

  /** A pass that raises the score by a smaller part is the last. */
  private static final double WORTHWHILE = 1e-3;

  private final Score score;
  private final Control control;
  private final IntArrayList conservedByPass = new IntArrayList();
  private int[] best;
  private double bestScore;

  Refinement(Score score, int[] columnOfRow, Control control) {
    this.score = score;
    this.control = control;
    best = columnOfRow;
    bestScore = score.of(best);
    notePass();
  }

  /** Runs up to this many passes. */
  void run(int passes) {
    if (score.bonus().entries() > 0 && !finished()) {
      // A few components of a prior lose most of its detail, so try it whole.
      consider(Rounding.heaviest(score.bonus(), best, control));
    }
    if (!finished()) {
      Tracing.align(score.rows(), score.columns(), control).ifPresent(this::consider);
    }
    SplittableRandom random = new SplittableRandom(control.seed());
    boolean gaining = true;
    for (int pass = 0; pass < passes && gaining; pass++) {
      double before = bestScore;
      if (!finished()) {
        search(pass, random);
      }
      notePass();
      gaining = bestScore > before * (1 + WORTHWHILE) && !finished();
    }
  }

  private void search(int pass, SplittableRandom random) {
    int[] next = SoftRematch.run(score, best, control);
    if (consider(next) < bestScore / 2) {
      // The rematch found nothing that the networks share, as happens with unrelated ones.
      next = best.clone();
    }
    if (!finished()) {
      long sweeps = Math.max(FIRST_SWEEPS, LEAST_VISITS / next.length);
      Annealing.run(score, next, sweeps << pass, random, control);
      consider(next);
    }
  }

  int[] best() {
    return best;
  }

  int[] conservedByPass() {
    return conservedByPass.toIntArray();
  }

  private boolean finished() {
    return bestScore >= score.ceiling() * (1 - 1e-14) || control.shouldStop();
  }

  /** Keeps a copy of an alignment if it is the best so far, and returns its score. */
  private double consider(int[] columnOfRow) {
    double reached = score.of(columnOfRow);
    if (reached > bestScore) {
      best = columnOfRow.clone();
      bestScore = reached;
    }
    return reached;
  }

  private void notePass() {
    conservedByPass.add(Overlap.of(score.rows(), score.columns(), best).conservedEdges());
  }
}
