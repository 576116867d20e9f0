package org.matchgrid.grid.internal.job;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.internal.format.Wire;

/**
 * An item on an edge of the job. Within a member it hands over its content by reference. For other
 * members it carries bytes, made once and never on one of Jet's cooperative threads.
 */
final class Parcel implements DataSerializable {
  private static final byte[] NOTHING = {};

  private final @Nullable Serializable content;
  private byte[] bytes;

  /** For Hazelcast. */
  Parcel() {
    content = null;
    bytes = NOTHING;
  }

  Parcel(Serializable content, boolean travels) {
    this.content = content;
    bytes = travels ? Wire.write(content) : NOTHING;
  }

  boolean hasTravelled() {
    return content == null;
  }

  int size() {
    return bytes.length;
  }

  <T> T open(Class<T> type) {
    return content == null ? Wire.read(bytes, type) : type.cast(content);
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeByteArray(bytes);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    bytes = Objects.requireNonNull(in.readByteArray());
  }
}
