package org.matchgrid.grid.internal.job;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An item on an edge of the job: a piece of a message, or a word about one. Within a member, the
 * first parcel of a message hands it over by reference.
 */
final class Parcel implements DataSerializable {
  /** Stands for every member as the one that a parcel goes to. */
  static final int ALL = -1;

  static final byte PIECE = 0;

  /** Says that a large piece has been read, so that its sender may send another. */
  static final byte RECEIPT = 1;

  /** Holds a {@code Failure}, after which its sender falls silent. */
  static final byte FAILURE = 2;

  static final byte[] NOTHING = {};

  private final @Nullable Serializable message;
  private byte kind;
  private int from;
  private int to;
  private byte[] bytes;
  private boolean travelled;

  /** For Hazelcast. */
  Parcel() {
    this(PIECE, 0, ALL, NOTHING, null);
  }

  Parcel(byte kind, int from, int to, byte[] bytes, @Nullable Serializable message) {
    this.kind = kind;
    this.from = from;
    this.to = to;
    this.bytes = bytes;
    this.message = message;
  }

  byte kind() {
    return kind;
  }

  int from() {
    return from;
  }

  /** Returns the index of a member or, between reducing members, a partition of one. */
  int to() {
    return to;
  }

  byte[] bytes() {
    return bytes;
  }

  @Nullable Serializable message() {
    return message;
  }

  /** Returns whether a member has any use for this, as a broadcast brings all to everyone. */
  boolean concerns(int member) {
    return travelled ? to == ALL || to == member : message != null;
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeByte(kind);
    out.writeInt(from);
    out.writeInt(to);
    out.writeByteArray(bytes);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    kind = in.readByte();
    from = in.readInt();
    to = in.readInt();
    bytes = Objects.requireNonNull(in.readByteArray());
    travelled = true;
  }
}
