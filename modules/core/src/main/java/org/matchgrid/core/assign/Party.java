package org.matchgrid.core.assign;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;

/**
 * What a {@link LiveAssigner} knows of a row or a column: its position, its capacity and its group.
 * Immutable: each {@code with} method returns a copy.
 */
public final class Party {
  private final double[] position;
  private final int capacity;
  private final @Nullable Object group;

  private Party(double[] position, int capacity, @Nullable Object group) {
    this.position = position;
    this.capacity = capacity;
    this.group = group;
  }

  /** Returns a party with one seat and no group, for costs that are distances. */
  public static Party at(double... position) {
    return new Party(position.clone(), 1, null);
  }

  /** Returns a party with one seat and no group, for costs that a function gives. */
  public static Party anywhere() {
    return at();
  }

  /** Sets the most pairs that it may be in, each with another partner. */
  public Party withCapacity(int capacity) {
    if (capacity < 0) {
      throw new InputException("a capacity must be at least 0, not " + capacity);
    }
    return new Party(position, capacity, group);
  }

  /** Lets it pair only with parties whose group is equal to this. */
  public Party withGroup(Object group) {
    return new Party(position, capacity, Objects.requireNonNull(group, "group"));
  }

  /** Returns a copy of the coordinates. */
  public double[] position() {
    return position.clone();
  }

  /** Returns the most pairs that it may be in. */
  public int capacity() {
    return capacity;
  }

  /** Returns its group. Parties without one pair with each other. */
  public Optional<Object> group() {
    return Optional.ofNullable(group);
  }
}
