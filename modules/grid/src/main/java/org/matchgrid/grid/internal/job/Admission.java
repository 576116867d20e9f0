package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.UUID;
import org.matchgrid.core.ProgressListener;
import org.matchgrid.core.internal.runtime.Program;
import org.matchgrid.grid.internal.cluster.Heap;
import org.matchgrid.grid.internal.cluster.Reservations;
import org.matchgrid.grid.internal.cluster.Reservations.Claim;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.store.Patience;
import org.matchgrid.grid.internal.store.Room;
import org.matchgrid.grid.internal.store.Stock;

/**
 * Gets a run its memory on every member before its program starts. The run waits while others hold
 * that memory, and is refused if it would not fit without them. The reservation ends with the
 * execution, whatever ends that.
 */
final class Admission {
  private static final long RETRY_MILLIS = 100;

  /** What a member holds, and the indices of its blocks in this run. */
  private record Standing(Stock stock, int[] blocks) implements Serializable {}

  /** Asks a member for its standing. */
  private record Survey() implements Errand {
    @Override
    public Standing run(Worker worker) {
      return new Standing(Stock.of(worker.member()), worker.own());
    }
  }

  /** Asks a member for the claim on its process. */
  private record Reserve(Map<UUID, Claim> claims) implements Errand {
    @Override
    public Boolean run(Worker worker) {
      return Reservations.reserve(
          worker.execution(), Objects.requireNonNull(claims.get(Heap.PROCESS)));
    }
  }

  /** Gives back what a member granted, and keeps the place in its queue. */
  private record GiveBack() implements Errand {
    @Override
    public Boolean run(Worker worker) {
      return Reservations.giveBack(worker.execution());
    }
  }

  private final Loop loop;
  private final Program<?, ?> program;
  private final Blocks blocks;
  private final long since;
  private final long givenLimit;
  private final Patience patience;

  /**
   * Prepares to ask.
   *
   * @param since the cluster's time at which the run first asked
   */
  Admission(Loop loop, Program<?, ?> program, Ticket ticket, long since) {
    blocks = ticket.blocks();
    long given = ticket.limits().coreEntries();
    this.loop = loop;
    this.program = program;
    this.since = since;
    patience = new Patience(since, blocks.keptBytes(loop.members()));
    givenLimit = given < 0 ? Long.MAX_VALUE : given;
  }

  /** Waits for the run's turn, and returns the most entries that it may gather. */
  long await(ProgressListener listener) {
    while (true) {
      OptionalLong coreLimit = ask();
      if (coreLimit.isPresent()) {
        return coreLimit.getAsLong();
      }
      loop.ask(new GiveBack(), Boolean.class);
      listener.progress("waiting for memory", 0, 0);
      Threads.pause(RETRY_MILLIS);
    }
  }

  private OptionalLong ask() {
    List<Standing> members = loop.ask(new Survey(), Standing.class);
    Room room = new Room(members.stream().map(Standing::stock).toList());
    Standing own = members.get(loop.self());
    Program.Size size = blocks.size(own.blocks);
    Program.Needs needs = program.needs(size);
    Map<UUID, Long> wanted =
        new HashMap<>(
            Map.of(own.stock.process(), needs.coordinatorBytes() + blocks.recalledBytes()));
    for (Standing member : members) {
      wanted.merge(
          member.stock.process(),
          program.needs(blocks.size(member.blocks)).memberBytes(),
          Long::sum);
    }
    if (!patience.fits(room, wanted, "this solve")) {
      return OptionalLong.empty();
    }
    long entryBytes = Math.max(1, needs.gatheredEntryBytes());
    long spare = room.of(own.stock.process()) - wanted.getOrDefault(own.stock.process(), 0L);
    long coreLimit = Math.min(givenLimit, spare / entryBytes);
    long coreBytes = Math.min(coreLimit, size.entries()) * entryBytes;
    wanted.merge(own.stock.process(), coreBytes, Long::sum);
    Map<UUID, Claim> claims = new HashMap<>();
    wanted.forEach(
        (process, bytes) -> claims.put(process, new Claim(since, bytes, room.of(process))));
    boolean granted = !loop.ask(new Reserve(claims), Boolean.class).contains(false);
    return granted ? OptionalLong.of(coreLimit) : OptionalLong.empty();
  }
}
