package org.matchgrid.grid.internal.format;

import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.matchgrid.grid.ClusterException;
import org.objenesis.instantiator.ObjectInstantiator;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * A class that a message may name, and how its objects come apart and together. Only matchgrid's
 * own classes that are marked {@link Serializable} have one, and arrays of plain data. Thread-safe.
 *
 * <p>A record goes through its constructor. Another class is made without one, and gets the fields
 * that are not transient; if it declares {@code writeReplace}, that is sent in its place.
 */
final class Shape {
  private static final String OURS = "org.matchgrid.";
  private static final Set<String> PLAIN_ELEMENTS = Set.of("java.lang", "java.util", "java.io");
  private static final Map<String, Shape> KNOWN = new ConcurrentHashMap<>();

  private final Class<?> type;
  private final Field[] fields;
  private final int fingerprint;
  private final @Nullable Constructor<?> constructor;
  private final @Nullable ObjectInstantiator<?> blank;
  private final @Nullable Method replacement;

  private Shape(Class<?> type) throws ReflectiveOperationException {
    this.type = type;
    boolean hasFields = !type.isArray() && !type.isEnum();
    fields = hasFields ? fieldsOf(type) : new Field[0];
    fingerprint =
        Arrays.stream(fields)
            .map(field -> field.getName() + " " + field.getType().getName())
            .toList()
            .hashCode();
    constructor =
        type.isRecord()
            ? type.getDeclaredConstructor(
                Arrays.stream(fields).map(Field::getType).toArray(Class<?>[]::new))
            : null;
    blank =
        hasFields && !type.isRecord()
            ? new StdInstantiatorStrategy().newInstantiatorOf(type)
            : null;
    replacement =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> method.getName().equals("writeReplace"))
            .findAny()
            .orElse(null);
    Field.setAccessible(fields, true);
    if (constructor != null) {
      constructor.setAccessible(true);
    }
    if (replacement != null) {
      replacement.setAccessible(true);
    }
  }

  static Shape of(Class<?> type) {
    if (type.isHidden()) {
      throw notAllowed(type.getName());
    }
    return named(type.getName());
  }

  /** Finds a class, and initialises none that is not allowed. */
  static Shape named(String name) {
    Shape known = KNOWN.get(name);
    return known != null ? known : KNOWN.computeIfAbsent(name, Shape::load);
  }

  private static Shape load(String name) {
    try {
      if (!name.startsWith(OURS) && !name.startsWith("[")) {
        throw notAllowed(name);
      }
      Class<?> type = Class.forName(name, false, Shape.class.getClassLoader());
      boolean plain =
          type.getName().contains(OURS) || PLAIN_ELEMENTS.contains(type.getPackageName());
      if (!plain || !Serializable.class.isAssignableFrom(type)) {
        throw notAllowed(name);
      }
      return new Shape(type);
    } catch (ClassNotFoundException e) {
      throw new ClusterException(
          "a member lacks the class "
              + name
              + "; put the jars of one release of matchgrid on the class path of every member",
          e);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot take apart " + name, e);
    }
  }

  private static ClusterException notAllowed(String name) {
    return new ClusterException("refused a message with a class that is not allowed: " + name);
  }

  private static Field[] fieldsOf(Class<?> type) throws NoSuchFieldException {
    List<Field> fields = new ArrayList<>();
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        fields.add(type.getDeclaredField(component.getName()));
      }
    } else {
      for (Class<?> c = type; c != null && c != Object.class; c = c.getSuperclass()) {
        if (!c.getName().startsWith(OURS)) {
          throw notAllowed(c.getName());
        }
        Arrays.stream(c.getDeclaredFields())
            .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0)
            .sorted(Comparator.comparing(Field::getName))
            .forEachOrdered(fields::add);
      }
    }
    return fields.toArray(Field[]::new);
  }

  Class<?> type() {
    return type;
  }

  /** Returns a hash of the fields' names and types, which tells two releases of a class apart. */
  int fingerprint() {
    return fingerprint;
  }

  Field[] fields() {
    return fields;
  }

  /** Returns what is sent for an object of this class. */
  Object sentFor(Object object) throws ReflectiveOperationException {
    return replacement == null ? object : replacement.invoke(object);
  }

  Object newRecord(@Nullable Object[] components) throws ReflectiveOperationException {
    return Objects.requireNonNull(constructor).newInstance(components);
  }

  /** Returns an object of a class that is no record, with its fields still to be set. */
  Object newBlank() {
    return Objects.requireNonNull(blank).newInstance();
  }

  Object constant(String name) {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    throw Wire.otherRelease(type.getName() + " has no constant " + name + " here");
  }
}
