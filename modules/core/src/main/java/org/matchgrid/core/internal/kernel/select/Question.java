package org.matchgrid.core.internal.kernel.select;

import java.io.Serializable;
import java.util.Arrays;

/**
 * What a scan asks of some rows: their best columns by {@code sign * cell - price}.
 *
 * @param rows ascending
 * @param floors for each row, a value that its best column is known to exceed; lesser ones are not
 *     listed
 * @param sign 1 for gains and -1 for costs; with 0 any allowed cell is as good as another
 * @param heaviest no cell times the sign is more
 * @param width how many columns a row names
 * @param slack how much better than the worst on a full shortlist a column must be to replace it
 * @param salt decides where each row starts, so that rows with ties name different columns
 */
public record Question(
    int[] rows, double[] floors, double sign, double heaviest, int width, double slack, long salt)
    implements Serializable {

  /** Returns this question for every so-manyth row from a position on. */
  Question every(int stride, int first) {
    int[] some = new int[(rows.length - first + stride - 1) / stride];
    double[] theirFloors = new double[some.length];
    Arrays.setAll(some, k -> rows[first + k * stride]);
    Arrays.setAll(theirFloors, k -> floors[first + k * stride]);
    return new Question(some, theirFloors, sign, heaviest, width, slack, salt);
  }

  /** Returns how many of the rows lie before a row. */
  int rank(int row) {
    int at = Arrays.binarySearch(rows, row);
    return at < 0 ? ~at : at;
  }
}
