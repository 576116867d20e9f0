package org.matchgrid.grid.internal.store;

import org.matchgrid.core.internal.dispatch.MatchProgram;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.grid.internal.cluster.Tuning;

/**
 * What a load will come to on each member. It decides nothing, as a source may misstate its size;
 * it lets a refusal name a heap that does for the rest of the load and for an exact solve.
 *
 * @param peak the most bytes that the load or that solve takes on a member
 * @param share the part of all written bytes that a member gets, backups included
 */
record Outlook(long peak, double share) {
  static final Outlook UNKNOWN = new Outlook(0, 0);

  /** How far a member's part may be over an even one. */
  private static final double UNEVEN = 1.1;

  /** Foresees a matrix, whose entries are -1 if its source does not say. */
  static Outlook of(int rows, int columns, long entries, int members, int copies) {
    double share = (double) copies / members;
    double part = Math.min(1, UNEVEN / members);
    // A claim too large to be true must not overflow.
    long all = Math.max(0, Math.min(entries, 1L << 48));
    Program.Needs needs =
        MatchProgram.exactNeeds(
            new Program.Size(rows, columns, all, (int) (part * rows), (long) (part * all)));
    double blocks = part * copies * Footprint.ofBlock(rows, all);
    double solving =
        blocks
            + share * 2 * Footprint.ofKeptPrices(rows, columns)
            + needs.memberBytes()
            + needs.coordinatorBytes();
    double assembling = Footprint.ASSEMBLY * Math.min(blocks, Tuning.USUAL_BLOCK_BYTES);
    double loading =
        part * copies * Chunk.ENTRY_BYTES * all
            + Math.max(assembling, (double) Footprint.ofLeanestSolve(rows, columns));
    return new Outlook((long) Math.max(solving, loading), share);
  }

  /** Returns what a member has yet to take once so many bytes are written in all. */
  long after(long written) {
    return Math.max(0, peak - (long) (share * written));
  }
}
