package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Rematches on the expected number of conserved neighbours: graduated assignment on sparse {@link
 * Beliefs}.
 *
 * <p>In a round each row votes, with its shares, for the neighbours of its candidates. Each row
 * then adds up its neighbours' votes, and the columns with most become its candidates. Scores
 * sharpen from round to round. A hard rematch commits to its mistakes at once; here a doubtful row
 * votes weakly, so that a few right pairs can spread through the network.
 *
 * <p>A round costs about the sum of the squared degrees, times the candidates that are not faint.
 * The result does not depend on the number of threads.
 */
final class SoftRematch {
  private static final int ROUNDS = 40;
  private static final double FIRST_SHARPNESS = 0.7;
  private static final double LAST_SHARPNESS = 2;

  /** What a pair loses for each unit between the logarithms of its degrees. */
  private static final double DEGREE_PENALTY = 3;

  /** A row keeps silent if its neighbours would read more votes: so many say next to nothing. */
  private static final long MOST_VOTES_READ = 1 << 22;

  private static final int ROWS_A_TURN = 32;

  /** The votes of one row. */
  private record Ballot(int[] column, float[] vote) {
    static final Ballot BLANK = new Ballot(new int[0], new float[0]);
  }

  /** Work on one row, with an empty tally of the thread's own. */
  private interface RowWork {
    void run(int row, Tally tally);
  }

  private final Graph rows;
  private final Graph columns;
  private final RowBlock bonus;
  private final Control control;
  private final Beliefs beliefs;
  private final Ballot[] ballots;
  private final float[] logDegree;

  private SoftRematch(Score score, int[] columnOfRow, Control control) {
    rows = score.rows();
    columns = score.columns();
    bonus = score.bonus();
    this.control = control;
    beliefs = new Beliefs(columnOfRow, columns.nodes());
    ballots = new Ballot[rows.nodes()];
    Arrays.fill(ballots, Ballot.BLANK);
    logDegree = new float[columns.nodes()];
    for (int column = 0; column < logDegree.length; column++) {
      logDegree[column] = (float) Math.log1p(columns.degree(column));
    }
  }

  /** Returns a new alignment, which may be worse; at the time limit, a copy of the old one. */
  static int[] run(Score score, int[] columnOfRow, Control control) {
    SoftRematch rematch = new SoftRematch(score, columnOfRow, control);
    for (int round = 0; round < ROUNDS; round++) {
      double sharpness =
          FIRST_SHARPNESS * Math.pow(LAST_SHARPNESS / FIRST_SHARPNESS, round / (ROUNDS - 1.0));
      rematch.forEachRow(rematch::vote);
      rematch.forEachRow((row, tally) -> rematch.choose(row, tally, sharpness));
      if (control.shouldStop()) {
        return columnOfRow.clone();
      }
      rematch.beliefs.balance();
      control.progress("rematching", round + 1L, ROUNDS);
    }
    return Rounding.heaviest(rematch.beliefs.shares(), columnOfRow, control);
  }

  private void forEachRow(RowWork work) {
    AtomicInteger next = new AtomicInteger();
    control.parallel(
        Math.min(control.threads(), 1 + rows.nodes() / ROWS_A_TURN),
        thread -> {
          Tally tally = new Tally(columns.nodes());
          int from = next.getAndAdd(ROWS_A_TURN);
          for (; from < rows.nodes() && !control.shouldStop(); from = next.getAndAdd(ROWS_A_TURN)) {
            for (int row = from; row < Math.min(from + ROWS_A_TURN, rows.nodes()); row++) {
              work.run(row, tally);
              tally.clear();
            }
          }
        });
  }

  private void vote(int row, Tally tally) {
    int[] start = columns.start();
    int[] neighbor = columns.neighbor();
    long most = MOST_VOTES_READ / Math.max(1, rows.degree(row));
    for (int at = row * Beliefs.WIDTH; at < beliefs.end[row]; at++) {
      int candidate = beliefs.column[at];
      float share = (float) beliefs.share[at];
      if (share > Beliefs.FAINT && tally.size() + columns.degree(candidate) <= most) {
        for (int e = start[candidate]; e < start[candidate + 1]; e++) {
          tally.add(neighbor[e], share);
        }
      }
    }
    Ballot ballot = new Ballot(new int[tally.size()], new float[tally.size()]);
    for (int k = 0; k < tally.size(); k++) {
      ballot.column[k] = tally.column(k);
      ballot.vote[k] = tally.votes(k);
    }
    ballots[row] = ballot;
  }

  private void choose(int row, Tally tally, double sharpness) {
    for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
      Ballot ballot = ballots[rows.neighbor()[e]];
      for (int k = 0; k < ballot.column.length; k++) {
        tally.add(ballot.column[k], ballot.vote[k]);
      }
    }
    for (int e = bonus.start()[row]; e < bonus.start()[row + 1]; e++) {
      tally.add(bonus.column()[e], Math.max(Float.MIN_NORMAL, (float) bonus.value()[e]));
    }
    // Chance votes scatter with the root of the degree, and must not make a hub sure of itself.
    double meanDegree = Math.max(1, 2.0 * rows.edges() / rows.nodes());
    double weight = sharpness * Math.sqrt(meanDegree / Math.max(1, rows.degree(row)));
    double own = Math.log1p(rows.degree(row));
    beliefs.clear(row);
    for (int k = 0; k < tally.size(); k++) {
      int column = tally.column(k);
      double mismatch = Math.abs(own - logDegree[column]);
      beliefs.offer(row, column, weight * tally.votes(k) - DEGREE_PENALTY * mismatch);
    }
  }
}
