package org.matchgrid.spike.internal.lu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;
import org.matchgrid.spike.internal.graph.Graphs;
import org.matchgrid.spike.internal.graph.TimeUp;

/**
 * Multifrontal LU factorisation. Each front is summed from the matrix's entries and from what its
 * children left, and is then eliminated densely. An entry goes to the earlier of the fronts of its
 * row and its column. Fronts find their own indices, so rows that a child found no pivot for just
 * make the parent larger.
 */
final class Multifrontal {
  /** The most rows that wait for a pivot at one time. Without a bound, fronts can grow dense. */
  private static final int MOST_WAITING = 500;

  /**
   * A factored front and its cells. Its lines from the pivots up to {@code complete} were put off.
   */
  private record Remainder(Front front, double[][] cells, int complete) {
    int waiting() {
      return complete - front.pivots();
    }
  }

  private final RowBlock matrix;
  private final RowBlock transposed;
  private final FrontTree tree;
  private final int[] frontOf;
  private final double[] rowSize;
  private final List<Remainder> stack = new ArrayList<>();

  /** The front being summed: its lines, and the place of each line of the matrix in it. */
  private final int[] rows;

  private final int[] columns;
  private final int[] rowPlace;
  private final int[] columnPlace;
  private final int[] listedIn;
  private int size;

  Multifrontal(RowBlock matrix, FrontTree tree) {
    this.matrix = matrix;
    this.tree = tree;
    int n = matrix.rows();
    transposed = matrix.transposed();
    frontOf = tree.fronts().listOfItem();
    rowSize = new double[n];
    for (int i = 0; i < n; i++) {
      double largest = Graphs.largest(matrix, i, i + 1);
      rowSize[i] = largest > 0 ? largest : 1;
    }
    rows = new int[n];
    columns = new int[n];
    rowPlace = new int[n];
    columnPlace = new int[n];
    listedIn = new int[n];
    Arrays.fill(listedIn, -1);
  }

  SparseLu factor(Control control) {
    Front[] fronts = new Front[tree.fronts().count()];
    int perturbed = 0;
    int waiting = 0;
    double smallestPivot = 0;
    for (int f = 0; f < fronts.length; f++) {
      TimeUp.check(control);
      control.progress("factoring", f, fronts.length);
      List<Remainder> children = stack.subList(stack.size() - tree.children()[f], stack.size());
      int[] own = tree.fronts().get(f);
      int complete = listLines(f, own, children);
      double[][] cells = new double[size][];
      Arrays.setAll(cells, i -> new double[size]);
      addEntries(f, own, cells);
      for (Remainder child : children) {
        addRemainder(child, cells);
        waiting -= child.waiting();
      }
      children.clear();
      DenseElimination elimination =
          new DenseElimination(
              Arrays.copyOf(rows, size), Arrays.copyOf(columns, size), cells, complete);
      fronts[f] = elimination.run(rowSize, MOST_WAITING - waiting, control);
      perturbed += elimination.perturbed();
      smallestPivot = elimination.smallestPivot();
      Remainder remainder = new Remainder(fronts[f], cells, complete);
      waiting += remainder.waiting();
      stack.add(remainder);
    }
    int widest = Arrays.stream(fronts).mapToInt(front -> front.rows().length).max().orElse(0);
    return new SparseLu(fronts, widest, perturbed, smallestPivot);
  }

  /** Lists a front's rows and columns, and returns how many of the first are complete. */
  private int listLines(int front, int[] own, List<Remainder> children) {
    size = 0;
    for (int v : own) {
      append(v, v);
    }
    for (Remainder child : children) {
      for (int k = child.front().pivots(); k < child.complete(); k++) {
        append(child.front().rows()[k], child.front().columns()[k]);
      }
    }
    int complete = size;
    for (Remainder child : children) {
      int[] lines = child.front().rows();
      appendLater(front, lines, child.complete(), lines.length);
    }
    for (int v : own) {
      appendLater(front, matrix.column(), matrix.start()[v], matrix.start()[v + 1]);
      appendLater(front, transposed.column(), transposed.start()[v], transposed.start()[v + 1]);
    }
    return complete;
  }

  private void appendLater(int front, int[] lines, int from, int to) {
    for (int k = from; k < to; k++) {
      int v = lines[k];
      if (frontOf[v] > front && listedIn[v] != front) {
        listedIn[v] = front;
        append(v, v);
      }
    }
  }

  private void append(int row, int column) {
    rowPlace[row] = size;
    columnPlace[column] = size;
    rows[size] = row;
    columns[size++] = column;
  }

  private void addEntries(int front, int[] own, double[][] cells) {
    for (int v : own) {
      for (int e = matrix.start()[v]; e < matrix.start()[v + 1]; e++) {
        int column = matrix.column()[e];
        if (frontOf[column] >= front) {
          cells[rowPlace[v]][columnPlace[column]] = matrix.value()[e];
        }
      }
      for (int e = transposed.start()[v]; e < transposed.start()[v + 1]; e++) {
        int row = transposed.column()[e];
        if (frontOf[row] > front) {
          cells[rowPlace[row]][columnPlace[v]] = transposed.value()[e];
        }
      }
    }
  }

  private void addRemainder(Remainder remainder, double[][] cells) {
    Front child = remainder.front();
    int first = child.pivots();
    int[] place = new int[child.columns().length];
    for (int j = first; j < place.length; j++) {
      place[j] = columnPlace[child.columns()[j]];
    }
    for (int i = first; i < place.length; i++) {
      double[] source = remainder.cells()[i];
      double[] target = cells[rowPlace[child.rows()[i]]];
      for (int j = first; j < place.length; j++) {
        target[place[j]] += source[j];
      }
    }
  }
}
