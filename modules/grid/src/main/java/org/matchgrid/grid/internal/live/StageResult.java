package org.matchgrid.grid.internal.live;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.matchgrid.core.assign.AssignmentSummary;
import org.matchgrid.core.assign.SetAside;
import org.matchgrid.grid.Assigned;

/** The one implementation of {@link Assigned}. A sink may store it, so its form has a version. */
final class StageResult<R, C> implements Assigned<R, C>, DataSerializable {
  private static final byte VERSION = 1;

  private final List<Map.Entry<R, C>> pairs = new ArrayList<>();
  private final List<R> unassigned = new ArrayList<>();
  private final List<SetAside> aside = new ArrayList<>();
  private AssignmentSummary summary;

  /** For Hazelcast. */
  StageResult() {
    this(new AssignmentSummary(0, 0, 0, 0, false, 0));
  }

  StageResult(AssignmentSummary summary) {
    this.summary = summary;
  }

  @SuppressWarnings("unchecked") // The items were sorted into sides by these types.
  void addPair(Object row, Object column) {
    pairs.add(Map.entry((R) row, (C) column));
  }

  @SuppressWarnings("unchecked") // Likewise.
  void addUnassigned(Object row) {
    unassigned.add((R) row);
  }

  void addAside(SetAside entry) {
    aside.add(entry);
  }

  @Override
  public List<Map.Entry<R, C>> pairs() {
    return Collections.unmodifiableList(pairs);
  }

  @Override
  public List<R> unassigned() {
    return Collections.unmodifiableList(unassigned);
  }

  @Override
  public List<SetAside> setAside() {
    return Collections.unmodifiableList(aside);
  }

  @Override
  public AssignmentSummary summary() {
    return summary;
  }

  @Override
  public String toString() {
    return summary.toString();
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeByte(VERSION);
    out.writeInt(summary.rows());
    out.writeInt(summary.columns());
    out.writeLong(summary.matched());
    out.writeDouble(summary.objective());
    out.writeBoolean(summary.optimal());
    out.writeDouble(summary.gap());
    for (Map.Entry<R, C> pair : pairs) {
      out.writeObject(pair.getKey());
      out.writeObject(pair.getValue());
    }
    out.writeInt(unassigned.size());
    for (R row : unassigned) {
      out.writeObject(row);
    }
    out.writeInt(aside.size());
    for (SetAside entry : aside) {
      out.writeBoolean(entry.row());
      out.writeObject(entry.key());
      out.writeString(entry.cause());
    }
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    byte version = in.readByte();
    if (version != VERSION) {
      throw new IOException("this assignment is of version " + version + ", from a later release");
    }
    summary =
        new AssignmentSummary(
            in.readInt(),
            in.readInt(),
            in.readLong(),
            in.readDouble(),
            in.readBoolean(),
            in.readDouble());
    for (long left = summary.matched(); left > 0; left--) {
      addPair(item(in), item(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      addUnassigned(item(in));
    }
    for (int left = in.readInt(); left > 0; left--) {
      addAside(new SetAside(in.readBoolean(), item(in), Objects.requireNonNull(in.readString())));
    }
  }

  private static Object item(ObjectDataInput in) throws IOException {
    return Objects.requireNonNull(in.readObject());
  }
}
