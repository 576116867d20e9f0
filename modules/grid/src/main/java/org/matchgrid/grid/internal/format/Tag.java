package org.matchgrid.grid.internal.format;

/** The byte before each value of format 2, and what follows it. A tag never changes its meaning. */
final class Tag {
  static final byte NULL = 0;

  /** A length and UTF-8. */
  static final byte STRING = 1;

  /** A length and the values. */
  static final byte LIST = 2;

  /** A length, and a key and a value for each entry. */
  static final byte MAP = 3;

  /** The number of an array, list, map or object that came earlier in the same bytes. */
  static final byte AGAIN = 4;

  /** A class and the name of its constant. Only messages have classes. */
  static final byte ENUM = 5;

  /** A class and the value of each of its fields. */
  static final byte OBJECT = 6;

  /** The class of an array, a length and the values. */
  static final byte OBJECTS = 7;

  /** Two longs. */
  static final byte UUID = 8;

  /** Plus the number of a {@link Primitive}: one of them. */
  static final byte ONE = 16;

  /** Plus the number of a {@link Primitive}: a length and so many of them. */
  static final byte MANY = 32;

  private Tag() {}
}
