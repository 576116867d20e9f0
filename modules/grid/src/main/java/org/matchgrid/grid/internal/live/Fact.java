package org.matchgrid.grid.internal.live;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import java.io.IOException;
import java.util.Objects;

/**
 * What the member that owns an entry says of it. The key, the group and the value are the host's,
 * and travel by its own serialisers.
 */
final class Fact implements DataSerializable {
  Object key = "";
  boolean present;

  /** Why the entry cannot be used, or nothing. */
  String fault = "";

  double[] position = {};
  Object group = "";
  int capacity;

  /** Only where a function gives the costs. */
  Object value = "";

  static Fact removed(Object key) {
    Fact fact = new Fact();
    fact.key = key;
    return fact;
  }

  static Fact faulty(Object key, String fault) {
    Fact fact = removed(key);
    fact.present = true;
    fact.fault = fault;
    return fact;
  }

  static Fact of(Object key, double[] position, Object group, int capacity, Object value) {
    Fact fact = faulty(key, "");
    fact.position = position;
    fact.group = group;
    fact.capacity = capacity;
    fact.value = value;
    return fact;
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeObject(key);
    out.writeBoolean(present);
    out.writeString(fault);
    out.writeDoubleArray(position);
    out.writeObject(group);
    out.writeInt(capacity);
    out.writeObject(value);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    key = Objects.requireNonNull(in.readObject());
    present = in.readBoolean();
    fault = Objects.requireNonNull(in.readString());
    position = Objects.requireNonNull(in.readDoubleArray());
    group = Objects.requireNonNull(in.readObject());
    capacity = in.readInt();
    value = Objects.requireNonNull(in.readObject());
  }
}
