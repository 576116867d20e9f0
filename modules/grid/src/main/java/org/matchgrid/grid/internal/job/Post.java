package org.matchgrid.grid.internal.job;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import org.matchgrid.grid.internal.cluster.Failure;
import org.matchgrid.grid.internal.cluster.Threads;
import org.matchgrid.grid.internal.format.Wire;

/**
 * One end of the job's edges: it turns messages into parcels and back. A message is encoded while
 * it is sent and decoded while it arrives, and a sender waits for receipts, so that a member holds
 * about a megabyte of bytes for each peer whatever the size of the message.
 *
 * <p>One thread of ours sends and receives; Jet's threads only deliver and emit. If a member is
 * lost Jet ends the execution, which interrupts any wait.
 */
final class Post {
  /** The most large pieces that a peer may have unread. */
  static final int WINDOW = 4;

  /** Only the last piece of a message is smaller, and needs no receipt. */
  private static final int LARGE = Wire.PIECE_BYTES / 2;

  /** A message that has arrived, and the index of its sender. */
  record Letter(int from, Serializable message) {}

  private final int self;
  private final int[] unread;
  private final Handoff outbox = new Handoff();
  private final BlockingQueue<Parcel> inbox = new LinkedBlockingQueue<>();
  private final Deque<Parcel> pieces = new ArrayDeque<>();
  private long bytes;

  Post(int self, int members) {
    this.self = self;
    unread = new int[members];
  }

  /** Returns the end of an edge that has no way back, and so no receipts. */
  static Post oneWay(int self) {
    return new Post(self, 0);
  }

  Handoff outbox() {
    return outbox;
  }

  void deliver(Parcel parcel) {
    inbox.add(parcel);
  }

  /** Returns the bytes that have crossed between this member and others. */
  long bytes() {
    return bytes;
  }

  /** Sends a message to the members at the far end of the edge, which may include this one. */
  void send(Serializable message, int... members) {
    send(outbox, message, members);
  }

  /** Does the same along another edge to the same members. */
  void send(Handoff edge, Serializable message, int... members) {
    int[] others = Arrays.stream(members).filter(member -> member != self).toArray();
    if (others.length == 0) {
      edge.put(new Parcel(Parcel.PIECE, self, Parcel.ALL, Parcel.NOTHING, message));
      return;
    }
    long before = bytes;
    Wire.write(
        message,
        piece -> {
          awaitRoom(piece, others);
          edge.put(
              new Parcel(Parcel.PIECE, self, Parcel.ALL, piece, bytes == before ? message : null));
          bytes += (long) piece.length * others.length;
        });
  }

  /** Sends a message as fast as the edge takes it; the receiver holds it until it is read. */
  void sendOneWay(Serializable message, int address) {
    Wire.write(
        message,
        piece -> {
          outbox.awaitFewerThan(WINDOW);
          outbox.put(new Parcel(Parcel.PIECE, self, address, piece, null));
          bytes += piece.length;
        });
  }

  private void awaitRoom(byte[] piece, int[] members) {
    if (piece.length >= LARGE) {
      for (int member : members) {
        while (unread[member] >= WINDOW) {
          sort();
        }
        unread[member]++;
      }
    }
  }

  /** Ends the conversation, also in the middle of a message: the peer's wait throws the failure. */
  void fail(Failure failure) {
    outbox.put(new Parcel(Parcel.FAILURE, self, Parcel.ALL, Wire.write(failure), null));
  }

  /** Waits for the next message of any peer. */
  Letter receive() {
    while (pieces.isEmpty()) {
      sort();
    }
    int from = pieces.element().from();
    if (from == self) {
      return new Letter(from, Objects.requireNonNull(pieces.remove().message()));
    }
    Iterator<byte[]> rest = Stream.generate(() -> nextPiece(from)).iterator();
    return new Letter(from, Wire.read(rest, Serializable.class));
  }

  private byte[] nextPiece(int from) {
    while (true) {
      for (Iterator<Parcel> waiting = pieces.iterator(); waiting.hasNext(); ) {
        Parcel piece = waiting.next();
        if (piece.from() == from) {
          waiting.remove();
          bytes += piece.bytes().length;
          if (piece.bytes().length >= LARGE && unread.length > 0) {
            outbox.put(new Parcel(Parcel.RECEIPT, self, from, Parcel.NOTHING, null));
          }
          return piece.bytes();
        }
      }
      sort();
    }
  }

  /** Waits for one parcel and puts it where it belongs. */
  private void sort() {
    Parcel parcel;
    try {
      parcel = inbox.take();
    } catch (InterruptedException e) {
      throw Threads.interrupted();
    }
    switch (parcel.kind()) {
      case Parcel.RECEIPT -> unread[parcel.from()]--;
      case Parcel.FAILURE -> throw Wire.read(parcel.bytes(), Failure.class).toException();
      default -> pieces.add(parcel);
    }
  }
}
