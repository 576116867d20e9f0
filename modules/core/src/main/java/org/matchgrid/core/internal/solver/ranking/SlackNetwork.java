package org.matchgrid.core.internal.solver.ranking;

import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * An optimum's problem as a flow network whose arcs cost their slack under its duals, so that the
 * cost of an alternating cycle is what it adds to the total.
 *
 * <p>The nodes are the rows, the columns, and a hub for each side that stands for being unassigned.
 * Under a maximum cost the number of pairs may change, and the two hubs are one node.
 *
 * @param slack of the entries that some assignment of interest may use
 * @param rowSlack what it costs to leave each row unassigned; infinite where that cannot be
 * @param columnSlack the same for the columns
 */
record SlackNetwork(RowBlock slack, double[] rowSlack, double[] columnSlack, boolean oneHub) {
  int rows() {
    return rowSlack.length;
  }

  int rowHub() {
    return rowSlack.length + columnSlack.length;
  }

  int columnHub() {
    return oneHub ? rowHub() : rowHub() + 1;
  }

  int nodes() {
    return rowHub() + 2;
  }
}
