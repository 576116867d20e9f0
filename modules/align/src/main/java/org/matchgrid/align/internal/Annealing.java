package org.matchgrid.align.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * Simulated annealing on the {@link Score}. A move gives a row another column, whose holder takes
 * the row's old one. This settles what a rematch cannot: neighbours that must not move at once.
 *
 * <p>Most proposed columns lie next to the column of one of the row's neighbours, and so conserve
 * an edge. The loss that a move may cause is drawn first, so that degrees alone refuse most moves.
 * The others cost the degrees of their four nodes. It runs on one thread.
 */
final class Annealing {
  /** In edges. Much above 1, a right alignment of sparse networks melts. */
  private static final double FIRST_TEMPERATURE = 0.7;

  private static final int PROPOSALS = 8;
  private static final int ROWS_BETWEEN_POLLS = 64;

  private final Score score;
  private final Graph rows;
  private final Graph columns;
  private final SplittableRandom random;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;

  /** The conserved edges at each row. */
  private final int[] conserved;

  /** The columns of the neighbours of the row whose turn it is. */
  private final Marks around;

  private final Marks scratch;

  private Annealing(Score score, int[] columnOfRow, SplittableRandom random) {
    this.score = score;
    this.columnOfRow = columnOfRow;
    this.random = random;
    rows = score.rows();
    columns = score.columns();
    rowOfColumn = Pairs.of(columnOfRow, columns.nodes()).rowOfColumn();
    conserved = new int[rows.nodes()];
    Arrays.setAll(conserved, Overlap.of(rows, columns, columnOfRow).conserved()::degree);
    around = new Marks(columns.nodes());
    scratch = new Marks(columns.nodes());
  }

  /** Changes an alignment in place, cooling to 0 over some sweeps of the rows. */
  static void run(
      Score score, int[] columnOfRow, long sweeps, SplittableRandom random, Control control) {
    Annealing annealing = new Annealing(score, columnOfRow, random);
    for (long sweep = 1; sweep <= sweeps; sweep++) {
      double temperature = FIRST_TEMPERATURE * (sweeps - sweep) / sweeps;
      for (int row = 0; row < columnOfRow.length; row++) {
        if (row % ROWS_BETWEEN_POLLS == 0 && control.shouldStop()) {
          return;
        }
        annealing.visit(row, temperature);
      }
      control.progress("annealing", sweep, sweeps);
    }
  }

  private void visit(int row, double temperature) {
    markNeighborColumns(row, around);
    for (int proposal = 0; proposal < PROPOSALS; proposal++) {
      int column = propose(row, proposal);
      if (column != columnOfRow[row]
          && tryMove(row, column, temperature * random.nextExponential())) {
        return;
      }
    }
  }

  private int propose(int row, int proposal) {
    RowBlock bonus = score.bonus();
    if (proposal == 0 && bonus.start()[row] < bonus.start()[row + 1]) {
      return bonus.column()[random.nextInt(bonus.start()[row], bonus.start()[row + 1])];
    }
    if (proposal == PROPOSALS - 1 || rows.degree(row) == 0) {
      return random.nextInt(columns.nodes());
    }
    int near = columnOfRow[anyNeighbor(rows, row)];
    boolean swapWithNeighbor = proposal == PROPOSALS - 2 || columns.degree(near) == 0;
    return swapWithNeighbor ? near : anyNeighbor(columns, near);
  }

  private int anyNeighbor(Graph graph, int node) {
    return graph.neighbor()[graph.start()[node] + random.nextInt(graph.degree(node))];
  }

  /** Makes a move unless it loses more than is allowed. */
  private boolean tryMove(int row, int column, double allowedLoss) {
    int old = columnOfRow[row];
    int holder = rowOfColumn[column];
    // A conserved edge between the two rows survives the swap, and is left out on both sides.
    int mutual = around.has(column) && columns.adjacent(column, old) ? 1 : 0;
    double needed = conserved[row] - mutual - allowedLoss + bonusLost(row, old, column);
    int holderAtMost = 0;
    if (holder >= 0) {
      needed += conserved[holder] - mutual + bonusLost(holder, column, old);
      holderAtMost = Math.min(rows.degree(holder), columns.degree(old)) - mutual;
    }
    if (Math.min(rows.degree(row), columns.degree(column)) - mutual + holderAtMost < needed) {
      return false;
    }
    int rowGets = around.countNeighbors(columns, column);
    if (rowGets + holderAtMost < needed) {
      return false;
    }
    int holderGets = 0;
    if (holder >= 0) {
      markNeighborColumns(holder, scratch);
      holderGets = scratch.countNeighbors(columns, old);
    }
    if (rowGets + holderGets < needed) {
      return false;
    }
    swap(row, holder, column);
    conserved[row] = rowGets + mutual;
    if (holder >= 0) {
      conserved[holder] = holderGets + mutual;
    }
    return true;
  }

  private double bonusLost(int row, int from, int to) {
    return score.bonus().entries() == 0 ? 0 : score.bonus(row, from) - score.bonus(row, to);
  }

  /** Leaves the counts of the two rows themselves to the caller. */
  private void swap(int row, int holder, int column) {
    int old = columnOfRow[row];
    recountNeighbors(row, old, column);
    if (holder >= 0) {
      recountNeighbors(holder, column, old);
      columnOfRow[holder] = old;
    }
    rowOfColumn[old] = holder;
    rowOfColumn[column] = row;
    columnOfRow[row] = column;
  }

  private void recountNeighbors(int row, int from, int to) {
    markNeighborColumns(row, scratch);
    addAtMarkedNeighbors(from, -1);
    addAtMarkedNeighbors(to, 1);
  }

  private void addAtMarkedNeighbors(int column, int change) {
    for (int e = columns.start()[column]; e < columns.start()[column + 1]; e++) {
      int other = columns.neighbor()[e];
      if (scratch.has(other)) {
        conserved[rowOfColumn[other]] += change;
      }
    }
  }

  private void markNeighborColumns(int row, Marks marks) {
    marks.clear();
    for (int e = rows.start()[row]; e < rows.start()[row + 1]; e++) {
      marks.add(columnOfRow[rows.neighbor()[e]]);
    }
  }

  /** A set of columns that empties in constant time. */
  private static final class Marks {
    private final int[] stamps;
    private int stamp;

    Marks(int columns) {
      stamps = new int[columns];
    }

    void clear() {
      if (++stamp == Integer.MAX_VALUE) {
        Arrays.fill(stamps, 0);
        stamp = 1;
      }
    }

    void add(int column) {
      stamps[column] = stamp;
    }

    boolean has(int column) {
      return stamps[column] == stamp;
    }

    int countNeighbors(Graph graph, int column) {
      int[] neighbor = graph.neighbor();
      int count = 0;
      for (int e = graph.start()[column], end = graph.start()[column + 1]; e < end; e++) {
        count += has(neighbor[e]) ? 1 : 0;
      }
      return count;
    }
  }
}
