package org.matchgrid.grid.internal.format;

import static java.io.ObjectStreamConstants.SC_WRITE_METHOD;
import static java.io.ObjectStreamConstants.STREAM_MAGIC;
import static java.io.ObjectStreamConstants.STREAM_VERSION;
import static java.io.ObjectStreamConstants.TC_ARRAY;
import static java.io.ObjectStreamConstants.TC_BLOCKDATA;
import static java.io.ObjectStreamConstants.TC_CLASSDESC;
import static java.io.ObjectStreamConstants.TC_ENDBLOCKDATA;
import static java.io.ObjectStreamConstants.TC_ENUM;
import static java.io.ObjectStreamConstants.TC_LONGSTRING;
import static java.io.ObjectStreamConstants.TC_NULL;
import static java.io.ObjectStreamConstants.TC_OBJECT;
import static java.io.ObjectStreamConstants.TC_REFERENCE;
import static java.io.ObjectStreamConstants.TC_STRING;
import static java.io.ObjectStreamConstants.baseWireHandle;

import java.lang.reflect.Array;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Reads format 1, which was Java serialisation, without loading a class. The stream describes
 * itself: an object becomes a map of its fields, a list a list, and an enum constant its name.
 */
final class FormatOne {
  static final byte NUMBER = 1;

  /** The stream's letters for the types in {@link Primitive}, in the same order. */
  private static final String LETTERS = "ZBSCIJFD";

  /** A class as the stream describes it, with the letter of each field's type. */
  private record Description(String name, boolean writesMore, Map<String, Character> fields) {}

  private final ByteBuffer in;
  private final List<Object> handles = new ArrayList<>();

  private FormatOne(byte[] bytes) {
    in = ByteBuffer.wrap(bytes, 1, bytes.length - 1);
  }

  static @Nullable Object read(byte[] bytes) {
    try {
      FormatOne reader = new FormatOne(bytes);
      if (reader.in.getShort() != STREAM_MAGIC || reader.in.getShort() != STREAM_VERSION) {
        throw Wire.damaged("it does not begin as format 1 does");
      }
      return reader.next();
    } catch (BufferUnderflowException
        | IndexOutOfBoundsException
        | IllegalArgumentException
        | ClassCastException e) {
      throw Wire.damaged("it ends early or breaks the rules of format 1");
    }
  }

  private @Nullable Object next() {
    byte code = in.get();
    return switch (code) {
      case TC_NULL -> null;
      case TC_REFERENCE -> handles.get(in.getInt() - baseWireHandle);
      case TC_STRING -> handled(text(in.getChar()));
      case TC_LONGSTRING -> handled(text(in.getLong()));
      case TC_CLASSDESC -> description();
      case TC_ARRAY -> handled(array(nextClass()));
      case TC_OBJECT -> object(nextClass());
      case TC_ENUM -> {
        int handle = reserveAfter(nextClass());
        yield fill(handle, String.valueOf(next()));
      }
      default -> throw Wire.damaged("it has the unknown code " + code);
    };
  }

  private Description nextClass() {
    if (next() instanceof Description description) {
      return description;
    }
    throw Wire.damaged("it has an object of no class");
  }

  /** Only enums had a serialisable parent, and it has no fields. */
  private Description description() {
    String name = text(in.getChar());
    in.getLong();
    boolean writesMore = (in.get() & SC_WRITE_METHOD) != 0;
    Description description = handled(new Description(name, writesMore, new LinkedHashMap<>()));
    for (int left = in.getShort(); left > 0; left--) {
      char letter = (char) in.get();
      description.fields.put(text(in.getChar()), letter);
      if (LETTERS.indexOf(letter) < 0) {
        next();
      }
    }
    objectsToEnd();
    next();
    return description;
  }

  private Object array(Description type) {
    Primitive element = Primitive.ALL.get(LETTERS.indexOf(type.name.charAt(1)));
    int length = in.getInt();
    int bytes = remaining((long) length * element.bytes());
    Object array = Array.newInstance(element.element(), length);
    element.get(in.slice(), array, 0, length);
    in.position(in.position() + bytes);
    return array;
  }

  /** The lists of the JDK write their elements after their fields. */
  private Object object(Description type) {
    int handle = reserveAfter(type);
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    type.fields.forEach(
        (name, letter) -> {
          int primitive = LETTERS.indexOf(letter);
          fields.put(name, primitive < 0 ? next() : Primitive.ALL.get(primitive).get(in));
        });
    return fill(handle, type.writesMore ? objectsToEnd() : fields);
  }

  private List<@Nullable Object> objectsToEnd() {
    List<@Nullable Object> objects = new ArrayList<>();
    for (byte code = in.get(); code != TC_ENDBLOCKDATA; code = in.get()) {
      if (code == TC_BLOCKDATA) {
        int skipped = Byte.toUnsignedInt(in.get());
        in.position(in.position() + skipped);
      } else {
        in.position(in.position() - 1);
        objects.add(next());
      }
    }
    return objects;
  }

  /** Reads modified UTF-8, in which each char takes one to three bytes. */
  private String text(long bytes) {
    StringBuilder text = new StringBuilder();
    for (int end = in.position() + remaining(bytes); in.position() < end; ) {
      int first = Byte.toUnsignedInt(in.get());
      int more = first < 0x80 ? 0 : first < 0xE0 ? 1 : 2;
      int letter = more == 0 ? first : first & (0x3F >> more);
      for (int k = 0; k < more; k++) {
        letter = (letter << 6) | (in.get() & 0x3F);
      }
      text.append((char) letter);
    }
    return text.toString();
  }

  private int remaining(long bytes) {
    return (int) Objects.checkIndex(bytes, in.remaining() + 1L);
  }

  private <T> T handled(T value) {
    handles.add(value);
    return value;
  }

  /** An object gets its handle after its class and before its contents. */
  private int reserveAfter(Description type) {
    handles.add(type);
    return handles.size() - 1;
  }

  private Object fill(int handle, Object value) {
    handles.set(handle, value);
    return value;
  }
}
