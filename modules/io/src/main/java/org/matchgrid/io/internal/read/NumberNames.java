package org.matchgrid.io.internal.read;

import java.util.AbstractList;
import java.util.RandomAccess;

/** Names that are numbers, spelled out only when they are asked for. */
public final class NumberNames extends AbstractList<String> implements RandomAccess {
  private final long[] numbers;

  /** Wraps an array, which must not change. */
  public NumberNames(long[] numbers) {
    this.numbers = numbers;
  }

  @Override
  public String get(int index) {
    return Long.toString(numbers[index]);
  }

  @Override
  public int size() {
    return numbers.length;
  }
}
