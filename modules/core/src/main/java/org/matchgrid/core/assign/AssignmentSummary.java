package org.matchgrid.core.assign;

import java.io.Serializable;

/**
 * The size, the cost and the proof of an assignment of keyed rows and columns.
 *
 * @param rows the rows that are not set aside
 * @param columns the columns that are not set aside
 * @param matched the number of pairs
 * @param objective the total cost of the pairs
 * @param optimal whether it is proved that no assignment has more pairs, and that none with as many
 *     costs less once it has paid the switching cost
 * @param gap the most that such an assignment could save; see {@link
 *     org.matchgrid.core.Matching#gap} for when that is a proof
 */
public record AssignmentSummary(
    int rows, int columns, long matched, double objective, boolean optimal, double gap)
    implements Serializable {}
