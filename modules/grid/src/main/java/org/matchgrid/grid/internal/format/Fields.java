package org.matchgrid.grid.internal.format;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A stored value: named fields of primitives, primitive arrays, strings, lists and more fields. It
 * names no class, so any class may move or change. A reader skips fields that it does not know; a
 * later release may add some, and must read them as optional. Not thread-safe.
 */
public final class Fields {
  private final LinkedHashMap<String, @Nullable Object> values = new LinkedHashMap<>();

  /** Reads a value of this format or of an earlier one. */
  public static Fields read(byte[] bytes) {
    boolean first = bytes.length > 0 && bytes[0] == FormatOne.NUMBER;
    return of(first ? FormatOne.read(bytes) : Wire.read(bytes, Map.class));
  }

  /** Reads a value of this format. */
  public static Fields read(Iterator<byte[]> pieces) {
    return of(Wire.read(pieces, Map.class));
  }

  private static Fields of(@Nullable Object map) {
    if (!(map instanceof Map<?, ?> found)) {
      throw Wire.damaged("it has no fields where some are due");
    }
    Fields fields = new Fields();
    found.forEach((name, value) -> fields.values.put(String.valueOf(name), value));
    return fields;
  }

  public byte[] bytes() {
    return Wire.write(values);
  }

  public void writeTo(Consumer<byte[]> pieces) {
    Wire.write(values, pieces);
  }

  /** Sets a field and returns this object. */
  public Fields with(String name, @Nullable Object value) {
    values.put(name, plain(value));
    return this;
  }

  private static @Nullable Object plain(@Nullable Object value) {
    if (value instanceof Fields fields) {
      return fields.values;
    }
    if (value instanceof List<?> list) {
      return list.stream().map(Fields::plain).toList();
    }
    if (value != null && !(value instanceof String) && Primitive.inside(value.getClass()) == null) {
      throw new IllegalArgumentException("a stored value cannot hold a " + value.getClass());
    }
    return value;
  }

  /** Returns a field that every writer has set. */
  public <T> T get(String name, Class<T> type) {
    return find(name, type).orElseThrow(() -> Wire.damaged("it lacks the field " + name));
  }

  /** Returns an optional field. */
  public <T> Optional<T> find(String name, Class<T> type) {
    return Optional.ofNullable(values.get(name)).map(value -> typed(name, value, type));
  }

  public <T> List<T> list(String name, Class<T> type) {
    List<?> list = get(name, List.class);
    return list.stream().map(value -> typed(name, value, type)).toList();
  }

  private static <T> T typed(String name, Object value, Class<T> type) {
    Object found = type == Fields.class ? of(value) : value;
    if (!type.isInstance(found)) {
      throw Wire.damaged("its field " + name + " is no " + type.getSimpleName());
    }
    return type.cast(found);
  }
}
