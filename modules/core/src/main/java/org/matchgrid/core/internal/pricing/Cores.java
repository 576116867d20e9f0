package org.matchgrid.core.internal.pricing;

import java.util.Comparator;
import java.util.List;
import org.matchgrid.core.internal.matrix.RowBlock;

/** Builds a core, the few entries of each row that can matter, from the blocks' bids. */
final class Cores {
  private Cores() {}

  static RowBlock empty(int rows, int columns) {
    return new RowBlock(0, columns, new int[rows + 1], new int[0], new double[0]);
  }

  /** Returns the core with the offered entries that it lacks; itself if it lacks none. */
  static RowBlock grown(RowBlock core, BidStep.Bids bids) {
    List<RowBlock> pieces =
        bids.pieces().stream().sorted(Comparator.comparingInt(RowBlock::firstRow)).toList();
    int added = 0;
    for (RowBlock piece : pieces) {
      added += core.entries() == 0 ? piece.entries() : strikeKnown(core, piece);
    }
    if (added == 0) {
      return core;
    }
    int size = Math.addExact(core.entries(), added);
    RowBlock grown =
        new RowBlock(0, core.columns(), new int[core.rows() + 1], new int[size], new double[size]);
    for (RowBlock piece : pieces) {
      append(core, piece, grown);
    }
    return grown;
  }

  /** Sets the column of each entry that the core has to -1, and counts the others. */
  private static int strikeKnown(RowBlock core, RowBlock piece) {
    int fresh = 0;
    for (int i = 0; i < piece.rows(); i++) {
      for (int e = piece.start()[i]; e < piece.start()[i + 1]; e++) {
        if (core.find(piece.firstRow() + i, piece.column()[e]) >= 0) {
          piece.column()[e] = -1;
        } else {
          fresh++;
        }
      }
    }
    return fresh;
  }

  private static void append(RowBlock core, RowBlock piece, RowBlock into) {
    for (int i = 0; i < piece.rows(); i++) {
      int row = piece.firstRow() + i;
      int at = into.start()[row];
      int length = core.start()[row + 1] - core.start()[row];
      System.arraycopy(core.column(), core.start()[row], into.column(), at, length);
      System.arraycopy(core.value(), core.start()[row], into.value(), at, length);
      at += length;
      for (int e = piece.start()[i]; e < piece.start()[i + 1]; e++) {
        if (piece.column()[e] >= 0) {
          into.column()[at] = piece.column()[e];
          into.value()[at++] = piece.value()[e];
        }
      }
      into.start()[row + 1] = at;
    }
  }
}
