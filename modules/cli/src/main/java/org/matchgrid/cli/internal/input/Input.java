package org.matchgrid.cli.internal.input;

import java.util.List;
import org.matchgrid.core.EntrySource;

/**
 * A sparse matrix that is ready for a solve: in memory, or in the grid. It has no two entries in
 * one place, and can be streamed any number of times while its session is open.
 *
 * @param rowNames empty if the file has none
 * @param columnNames empty if the file has none
 */
public record Input(EntrySource matrix, List<String> rowNames, List<String> columnNames) {}
