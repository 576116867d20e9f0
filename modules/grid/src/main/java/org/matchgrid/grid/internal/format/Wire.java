package org.matchgrid.grid.internal.format;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.ClusterException;

/**
 * Messages as bytes: the format's number, then one value under its {@link Tag}. Programs,
 * supersteps, replies and checkpoints live for one solve among members of one release, so they may
 * name their classes. What outlives a solve is written as {@link Fields}, which name none.
 *
 * <p>A value is a primitive, string, enum, UUID, array, list or map, or an object with a {@link
 * Shape}. Lists and maps arrive as mutable ones in the same order.
 */
public final class Wire {
  /** The version of everything that the grid stores or sends. */
  public static final byte FORMAT = 2;

  /** The most bytes in a piece; small enough to be an ordinary object to every collector. */
  public static final int PIECE_BYTES = 1 << 18;

  private Wire() {}

  /** Returns a message in one array. */
  public static byte[] write(Serializable value) {
    List<byte[]> pieces = new ArrayList<>();
    write(value, pieces::add);
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    long size = pieces.stream().mapToLong(piece -> piece.length).sum();
    ByteBuffer whole = ByteBuffer.allocate(Math.toIntExact(size));
    pieces.forEach(whole::put);
    return whole.array();
  }

  /** Hands on a message piece by piece, and never holds more than one. */
  public static void write(Serializable value, Consumer<byte[]> pieces) {
    Output out = new Output(pieces);
    out.room(1).put(FORMAT);
    try {
      new Encoder(out).write(value);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot encode " + value.getClass().getName(), e);
    }
    out.flush();
  }

  /** Reads a message from one array. */
  public static <T> T read(byte[] bytes, Class<T> type) {
    return read(new Input(List.of(bytes).iterator(), bytes.length), type);
  }

  /** Reads a message, and takes no piece beyond its last. */
  public static <T> T read(Iterator<byte[]> pieces, Class<T> type) {
    return read(new Input(pieces, Long.MAX_VALUE), type);
  }

  private static <T> T read(Input in, Class<T> type) {
    byte format = in.next(1).get();
    if (format != FORMAT) {
      throw otherRelease("data of format " + format + " met a release of format " + FORMAT);
    }
    Object value;
    try {
      value = new Decoder(in).read();
    } catch (InputException e) {
      // The source of the pieces has passed on a failure.
      throw e;
    } catch (ReflectiveOperationException
        | IllegalArgumentException
        | IndexOutOfBoundsException e) {
      throw damaged(String.valueOf(e.getCause() == null ? e : e.getCause()));
    }
    if (value == null || !type.isInstance(value)) {
      throw damaged("it is no " + type.getSimpleName());
    }
    return type.cast(value);
  }

  static ClusterException otherRelease(String sign) {
    return new ClusterException(sign + "; run one release of matchgrid on every member and client");
  }

  static ClusterException damaged(String sign) {
    return new ClusterException("data in the cluster is damaged: " + sign);
  }
}
