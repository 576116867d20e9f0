package org.matchgrid.grid.internal.format;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes one value and all that it holds, each after its {@link Tag}. What is shared stays so. */
final class Encoder {
  private final Output out;
  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final List<Shape> shapes = new ArrayList<>();

  Encoder(Output out) {
    this.out = out;
  }

  void write(@Nullable Object value) throws ReflectiveOperationException {
    if (value == null) {
      tag(Tag.NULL);
      return;
    }
    Primitive primitive = Primitive.inside(value.getClass());
    if (primitive != null && !value.getClass().isArray()) {
      tag(Tag.ONE + primitive.number());
      primitive.put(out.room(primitive.bytes()), value);
    } else if (value instanceof String text) {
      tag(Tag.STRING);
      out.putString(text);
    } else if (value instanceof Enum<?> constant) {
      tag(Tag.ENUM);
      writeClass(constant.getDeclaringClass());
      out.putString(constant.name());
    } else if (value instanceof UUID id) {
      tag(Tag.UUID);
      out.room(2 * Long.BYTES)
          .putLong(id.getMostSignificantBits())
          .putLong(id.getLeastSignificantBits());
    } else {
      writeOnce(value, primitive);
    }
  }

  private void writeOnce(Object value, @Nullable Primitive element)
      throws ReflectiveOperationException {
    Integer earlier = numbers.putIfAbsent(value, numbers.size());
    if (earlier != null) {
      tag(Tag.AGAIN);
      out.putInt(earlier);
    } else if (element != null) {
      tag(Tag.MANY + element.number());
      out.putArray(element, value, Array.getLength(value));
    } else if (value instanceof List<?> list) {
      tag(Tag.LIST);
      writeAll(list);
    } else if (value instanceof Object[] array) {
      tag(Tag.OBJECTS);
      writeClass(array.getClass());
      writeAll(Arrays.asList(array));
    } else if (value instanceof Map<?, ?> map) {
      tag(Tag.MAP);
      out.putInt(map.size());
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        write(entry.getKey());
        write(entry.getValue());
      }
    } else {
      Object sent = Shape.of(value.getClass()).sentFor(value);
      tag(Tag.OBJECT);
      for (Field field : writeClass(sent.getClass()).fields()) {
        write(field.get(sent));
      }
    }
  }

  private void writeAll(List<?> values) throws ReflectiveOperationException {
    out.putInt(values.size());
    for (Object value : values) {
      write(value);
    }
  }

  /** A class is a number, which its name and fingerprint follow the first time. */
  private Shape writeClass(Class<?> type) {
    Shape shape = Shape.of(type);
    int number = shapes.indexOf(shape);
    out.putInt(number < 0 ? shapes.size() : number);
    if (number < 0) {
      shapes.add(shape);
      out.putString(type.getName());
      out.putInt(shape.fingerprint());
    }
    return shape;
  }

  private void tag(int tag) {
    out.room(1).put((byte) tag);
  }
}
