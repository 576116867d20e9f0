package org.matchgrid.grid.internal.store;

import com.hazelcast.nio.ObjectDataInput;
import com.hazelcast.nio.ObjectDataOutput;
import com.hazelcast.nio.serialization.DataSerializable;
import com.hazelcast.partition.PartitionAware;
import java.io.IOException;
import java.io.Serializable;
import java.util.Objects;

/**
 * A key in a {@link Store}: who wrote it, what it holds, and the home that decides its partition.
 * Only deserialisation changes one. Hazelcast writes this class's name into each key, so the name
 * is part of the format.
 */
public final class Slot implements DataSerializable, PartitionAware<String>, Serializable {
  private static final long serialVersionUID = 1;

  /** Begins the item of a solve's checkpoint. */
  public static final String CHECKPOINT = "checkpoint ";

  /** The item in which a solve's result waits for its caller. */
  public static final String ENDING = "ending";

  private static final char PIECE = '#';

  private String owner;
  private String item;
  private String home;

  /** For Hazelcast. */
  public Slot() {
    this("", "", "");
  }

  public Slot(String owner, String item, String home) {
    this.owner = owner;
    this.item = item;
    this.home = home;
  }

  public String owner() {
    return owner;
  }

  public String item() {
    return item;
  }

  /** Returns whether a solve's reservation covers the value, which goes when that solve does. */
  boolean isReservedFor() {
    return item.startsWith(CHECKPOINT) || item.startsWith(ENDING);
  }

  /** Returns the key of a piece of this slot's value. */
  Slot piece(String number, String pieceHome) {
    return new Slot(owner, item + PIECE + number, pieceHome);
  }

  /** Returns a name that this slot shares with its pieces, and with nothing else. */
  public String value() {
    int end = item.indexOf(PIECE);
    return owner + "/" + (end < 0 ? item : item.substring(0, end));
  }

  @Override
  public String getPartitionKey() {
    return home;
  }

  @Override
  public void writeData(ObjectDataOutput out) throws IOException {
    out.writeString(owner);
    out.writeString(item);
    out.writeString(home);
  }

  @Override
  public void readData(ObjectDataInput in) throws IOException {
    owner = Objects.requireNonNull(in.readString());
    item = Objects.requireNonNull(in.readString());
    home = Objects.requireNonNull(in.readString());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Slot slot
        && owner.equals(slot.owner)
        && item.equals(slot.item)
        && home.equals(slot.home);
  }

  @Override
  public int hashCode() {
    return 31 * owner.hashCode() + item.hashCode();
  }

  @Override
  public String toString() {
    return owner + "/" + item + "@" + home;
  }
}
