package org.matchgrid.grid.internal.format;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. */
final class Decoder {
  private final Input in;
  private final List<@Nullable Object> numbered = new ArrayList<>();
  private final List<Shape> shapes = new ArrayList<>();

  Decoder(Input in) {
    this.in = in;
  }

  @Nullable Object read() throws ReflectiveOperationException {
    byte tag = in.next(1).get();
    return switch (tag) {
      case Tag.NULL -> null;
      case Tag.STRING -> in.getString();
      case Tag.LIST -> readList();
      case Tag.MAP -> readMap();
      case Tag.AGAIN -> readAgain();
      case Tag.ENUM -> readClass().constant(in.getString());
      case Tag.OBJECT -> readObject(readClass());
      case Tag.OBJECTS -> readObjects(readClass());
      case Tag.UUID -> {
        ByteBuffer bits = in.next(2 * Long.BYTES);
        yield new UUID(bits.getLong(), bits.getLong());
      }
      default -> readPrimitives(tag);
    };
  }

  private Object readPrimitives(byte tag) {
    int number = tag - (tag >= Tag.MANY ? Tag.MANY : Tag.ONE);
    if (number < 0 || number >= Primitive.ALL.size()) {
      throw Wire.damaged("it has the unknown tag " + tag);
    }
    Primitive type = Primitive.ALL.get(number);
    return tag >= Tag.MANY ? number(in.getArray(type)) : type.get(in.next(type.bytes()));
  }

  private Object readList() throws ReflectiveOperationException {
    int length = in.getLength(1);
    List<@Nullable Object> list = number(new ArrayList<>(length));
    for (int k = 0; k < length; k++) {
      list.add(read());
    }
    return list;
  }

  private Object readMap() throws ReflectiveOperationException {
    Map<@Nullable Object, @Nullable Object> map = number(new LinkedHashMap<>());
    for (int left = in.getLength(2); left > 0; left--) {
      map.put(read(), read());
    }
    return map;
  }

  private Object readObjects(Shape shape) throws ReflectiveOperationException {
    int length = in.getLength(1);
    Object array = number(Array.newInstance(shape.type().componentType(), length));
    for (int k = 0; k < length; k++) {
      Array.set(array, k, read());
    }
    return array;
  }

  private Object readObject(Shape shape) throws ReflectiveOperationException {
    Field[] fields = shape.fields();
    if (!shape.type().isRecord()) {
      Object object = number(shape.newBlank());
      for (Field field : fields) {
        field.set(object, read());
      }
      return object;
    }
    int place = numbered.size();
    numbered.add(null);
    @Nullable Object[] components = new Object[fields.length];
    for (int k = 0; k < components.length; k++) {
      components[k] = read();
    }
    Object record = shape.newRecord(components);
    numbered.set(place, record);
    return record;
  }

  private Object readAgain() {
    Object earlier = numbered.get(in.getInt());
    if (earlier == null) {
      throw Wire.damaged("a record holds itself");
    }
    return earlier;
  }

  private Shape readClass() {
    int number = in.getInt();
    if (number == shapes.size()) {
      Shape shape = Shape.named(in.getString());
      if (in.getInt() != shape.fingerprint()) {
        throw Wire.otherRelease(shape.type().getName() + " has other fields here");
      }
      shapes.add(shape);
    }
    return shapes.get(number);
  }

  private <T> T number(T value) {
    numbered.add(value);
    return value;
  }
}
