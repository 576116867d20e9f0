package org.matchgrid.grid.internal.format;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The primitive types, alone and in bulk. Their order is part of the format. */
enum Primitive {
  BOOLEAN(boolean.class, Boolean.class, 1),
  BYTE(byte.class, Byte.class, Byte.BYTES),
  SHORT(short.class, Short.class, Short.BYTES),
  CHAR(char.class, Character.class, Character.BYTES),
  INT(int.class, Integer.class, Integer.BYTES),
  LONG(long.class, Long.class, Long.BYTES),
  FLOAT(float.class, Float.class, Float.BYTES),
  DOUBLE(double.class, Double.class, Double.BYTES);

  static final List<Primitive> ALL = List.of(values());

  private static final Map<Class<?>, Primitive> OF_CLASS = new HashMap<>();

  static {
    for (Primitive type : ALL) {
      OF_CLASS.put(type.box, type);
      OF_CLASS.put(type.element.arrayType(), type);
    }
  }

  private final Class<?> element;
  private final Class<?> box;
  private final int bytes;

  Primitive(Class<?> element, Class<?> box, int bytes) {
    this.element = element;
    this.box = box;
    this.bytes = bytes;
  }

  /** Returns the type in a box or in a primitive array, or null for any other class. */
  static @Nullable Primitive inside(Class<?> boxOrArray) {
    return OF_CLASS.get(boxOrArray);
  }

  Class<?> element() {
    return element;
  }

  int bytes() {
    return bytes;
  }

  @SuppressWarnings("EnumOrdinal") // The order is fixed, and stored files test it.
  int number() {
    return ordinal();
  }

  void put(ByteBuffer out, Object boxed) {
    switch (this) {
      case BOOLEAN -> out.put((byte) ((Boolean) boxed ? 1 : 0));
      case BYTE -> out.put((Byte) boxed);
      case SHORT -> out.putShort((Short) boxed);
      case CHAR -> out.putChar((Character) boxed);
      case INT -> out.putInt((Integer) boxed);
      case LONG -> out.putLong((Long) boxed);
      case FLOAT -> out.putFloat((Float) boxed);
      case DOUBLE -> out.putDouble((Double) boxed);
    }
  }

  Object get(ByteBuffer in) {
    return switch (this) {
      case BOOLEAN -> in.get() != 0;
      case BYTE -> in.get();
      case SHORT -> in.getShort();
      case CHAR -> in.getChar();
      case INT -> in.getInt();
      case LONG -> in.getLong();
      case FLOAT -> in.getFloat();
      case DOUBLE -> in.getDouble();
    };
  }

  /** Copies elements to a buffer's position, which the caller must then set. */
  void put(ByteBuffer out, Object array, int from, int count) {
    switch (this) {
      case BOOLEAN -> {
        boolean[] flags = (boolean[]) array;
        for (int k = from; k < from + count; k++) {
          out.put((byte) (flags[k] ? 1 : 0));
        }
      }
      case BYTE -> out.put((byte[]) array, from, count);
      case SHORT -> out.asShortBuffer().put((short[]) array, from, count);
      case CHAR -> out.asCharBuffer().put((char[]) array, from, count);
      case INT -> out.asIntBuffer().put((int[]) array, from, count);
      case LONG -> out.asLongBuffer().put((long[]) array, from, count);
      case FLOAT -> out.asFloatBuffer().put((float[]) array, from, count);
      case DOUBLE -> out.asDoubleBuffer().put((double[]) array, from, count);
    }
  }

  /** Copies elements from a buffer's position, which the caller must then set. */
  void get(ByteBuffer in, Object array, int from, int count) {
    switch (this) {
      case BOOLEAN -> {
        boolean[] flags = (boolean[]) array;
        for (int k = from; k < from + count; k++) {
          flags[k] = in.get() != 0;
        }
      }
      case BYTE -> in.get((byte[]) array, from, count);
      case SHORT -> in.asShortBuffer().get((short[]) array, from, count);
      case CHAR -> in.asCharBuffer().get((char[]) array, from, count);
      case INT -> in.asIntBuffer().get((int[]) array, from, count);
      case LONG -> in.asLongBuffer().get((long[]) array, from, count);
      case FLOAT -> in.asFloatBuffer().get((float[]) array, from, count);
      case DOUBLE -> in.asDoubleBuffer().get((double[]) array, from, count);
    }
  }
}
