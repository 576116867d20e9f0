package org.matchgrid.core.internal.assign;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What a scan asks of some rows: their best columns by {@code sign * cell - price}.
 *
 * @param rows ascending
 * @param sign 1 for gains and -1 for costs; with 0 any allowed cell is as good as another
 * @param width how many columns a row names
 * @param slack how much better than the worst on a full shortlist a column must be to replace it
 * @param salt decides where each row starts, so that rows with ties name different columns
 */
record Question(int[] rows, double sign, int width, double slack, long salt)
    implements Serializable {

  /** Returns how many of the rows lie before a row. */
  int rank(int row) {
    int at = Arrays.binarySearch(rows, row);
    return at < 0 ? ~at : at;
  }
}
