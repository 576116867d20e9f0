package org.matchgrid.core.internal.kernel.bid;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.kernel.survey.Zones;
import org.matchgrid.core.internal.runtime.Team;

/**
 * All {@link Bidders} of one {@link Side}. In a turn those of the {@link Zones} bid at once, and
 * then those of the border.
 *
 * <p>Without zones one thread makes all bids. Sharing the looks of wide batches between two, with
 * and without copies of the duals, is no faster: a word that the other core has written costs
 * several bids.
 */
final class Crew {
  /** The border's turn is so many times shorter, as its chains soon lead back into a zone. */
  private static final int BORDER_SHARE = 8;

  final Side side;
  private final byte[] zones;
  private final long @Nullable [] room;
  private final Bidders[] bidders;
  private final int[] gone;

  /**
   * Nobody waits yet.
   *
   * @param zones the zone of each group of bidders, or empty if their count is 0
   * @param room for bidders that may stay free, the units by which each one's dual is above 0
   */
  Crew(
      Side side, int count, byte[] zones, boolean forRows, boolean cached, long @Nullable [] room) {
    this.side = side;
    this.zones = zones;
    this.room = room;
    bidders = new Bidders[count + 1];
    gone = new int[count];
    Arrays.setAll(bidders, zone -> new Bidders(side, zone, zones, forRows, cached, room));
  }

  /** Returns the work of all bids so far. */
  long work() {
    long work = 0;
    for (Bidders some : bidders) {
      work += some.work();
    }
    return work;
  }

  /** Returns whether a dual would have left its range, which ends the bidding. */
  boolean overflowed() {
    for (Bidders some : bidders) {
      if (some.overflowed()) {
        return true;
      }
    }
    return false;
  }

  boolean isIdle() {
    for (Bidders some : bidders) {
      if (!some.isIdle()) {
        return false;
      }
    }
    return true;
  }

  /** Puts in line all who are free and can bid, and returns how many they are. */
  int lineUp(long floor) {
    IntArrayList free = new IntArrayList();
    for (int i = side.nextFree(0); i >= 0; i = side.nextFree(i + 1)) {
      if (side.length(i) > 0
          && (room == null || side.packing.units(side.own[i]) > floor - room[i])) {
        free.add(i);
      }
    }
    for (Bidders some : bidders) {
      some.open(free.size(), floor);
    }
    for (int k = 0; k < free.size(); k++) {
      home(free.getInt(k)).enqueue(free.getInt(k));
    }
    return free.size();
  }

  private Bidders home(int i) {
    return bidders[zones.length == 0 ? Zones.BORDER : zones[i >> Zones.GROUP_BITS]];
  }

  /**
   * Bids for about so much work in each zone, and returns how many fewer rows wait.
   *
   * @param lure whether the other side bids next
   */
  int bid(long epsilon, long allowance, boolean lure, Team team) {
    Bidders border = bidders[Zones.BORDER];
    if (gone.length == 0) {
      return border.bid(epsilon, allowance, lure);
    }
    team.forParts(true, k -> gone[k] = bidders[k + 1].bid(epsilon, allowance, lure));
    int all = 0;
    for (int k = 0; k < gone.length; k++) {
      all += gone[k];
      handOver(bidders[k + 1], epsilon, lure);
    }
    all += border.bid(epsilon, 1 + allowance / BORDER_SHARE, lure);
    handOver(border, epsilon, lure);
    return all;
  }

  private void handOver(Bidders from, long epsilon, boolean lure) {
    while (!from.strays.isEmpty()) {
      int i = from.strays.popInt();
      home(i).requeue(i, epsilon, lure);
    }
  }
}
