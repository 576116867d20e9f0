package org.matchgrid.core.internal.kernel.replica;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.internal.runtime.Replica;
import org.matchgrid.core.internal.runtime.Superstep;
import org.matchgrid.core.internal.sparse.RowBlock;

/**
 * The one superstep of an {@link Auctioneer}. A chain of bids or a search runs through all rows of
 * a member, so the first visit to arrive makes the move for all of its blocks. If that visit is
 * repeated, it gives the same reply.
 *
 * @param news the prices and owners that have changed
 * @param optOut the weight of staying free, for a row outside the cover
 */
public record Turn<R extends Serializable>(
    Offers news, double optOut, Move<R> move, int columns, boolean isReduced)
    implements Superstep<RowBlock, Turn.Reply<R>> {
  /**
   * What some members answer.
   *
   * @param work the entries that they scanned, each row counting as four more
   * @param busiest the most that one of them scanned
   */
  record Reply<R extends Serializable>(@Nullable R value, long work, long busiest)
      implements Serializable {}

  /** Who makes a member's move, and what came of it. */
  private static final class Played {
    final AtomicReference<@Nullable RowBlock> player = new AtomicReference<>();
    @Nullable Reply<?> reply;
  }

  @Override
  public void update(Replica replica) {
    replica.put(Played.class, new Played());
  }

  @Override
  public boolean isLong() {
    return move.isLong();
  }

  @Override
  public boolean needsOneVisit() {
    return true;
  }

  @Override
  @SuppressWarnings({"unchecked", "ReferenceEquality"}) // This turn made the reply, at this block.
  public Reply<R> visit(RowBlock block, Replica replica) {
    Played played = replica.get(Played.class);
    played.player.compareAndSet(null, block);
    if (played.player.get() != block) {
      return new Reply<>(null, 0, 0);
    }
    if (played.reply == null) {
      Share share = replica.get(Share.class);
      share.hear(news, optOut);
      R value = move.play(share);
      played.reply = new Reply<>(value, share.work, share.work);
    }
    return (Reply<R>) played.reply;
  }

  @Override
  public Reply<R> merge(Reply<R> left, Reply<R> right) {
    R one = left.value;
    R other = right.value;
    return new Reply<>(
        one == null ? other : other == null ? one : move.merge(one, other),
        left.work + right.work,
        Math.max(left.busiest, right.busiest));
  }

  @Override
  @SuppressWarnings("unchecked") // Only moves that reply with offers are reduced.
  public List<Reply<R>> split(Reply<R> reply, int parts) {
    Offers offers = reply.value == null ? Offers.NONE : (Offers) reply.value;
    List<Reply<R>> pieces = new ArrayList<>();
    for (int k = 0; k < parts; k++) {
      pieces.add(
          new Reply<>((R) offers.part(k, parts, columns), k == 0 ? reply.work : 0, reply.busiest));
    }
    return pieces;
  }
}
