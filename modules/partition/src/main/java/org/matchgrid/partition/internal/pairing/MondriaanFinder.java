package org.matchgrid.partition.internal.pairing;

import org.matchgrid.partition.internal.graph.Lists;

/**
 * Exact inner products with all columns that are present (the paper's Algorithm 3). A search costs
 * the lengths of the column's rows, so a dense row makes a whole matching quadratic.
 */
final class MondriaanFinder implements NeighborFinder {
  private final PairingInput input;
  private final LiveRows rows;
  private final boolean breakTies;

  /** With {@code breakTies}, the shorter of two columns wins: it has less to offer others. */
  MondriaanFinder(PairingInput input, boolean breakTies) {
    this.input = input;
    this.breakTies = breakTies;
    rows = new LiveRows(input.matrix().netsOfVertex(), input.matrix().nets(), input.order());
  }

  @Override
  public void find(int column, Neighbors into) {
    rows.collect(column, input.rowScore(), input.reach(), Integer.MAX_VALUE, into);
  }

  @Override
  public void setPresent(int column, boolean present) {
    rows.setPresent(column, present);
  }

  @Override
  public boolean prefers(int column, int rival) {
    Lists columns = input.matrix().netsOfVertex();
    return breakTies && columns.size(column) < columns.size(rival);
  }
}
