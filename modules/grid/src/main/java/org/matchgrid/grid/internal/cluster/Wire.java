package org.matchgrid.grid.internal.cluster;

import it.unimi.dsi.fastutil.io.FastByteArrayInputStream;
import it.unimi.dsi.fastutil.io.FastByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import org.matchgrid.grid.ClusterException;

/**
 * Programs, supersteps, replies and manifests as bytes: a format version, then Java serialisation.
 * Reading admits only matchgrid's classes and plain data, whatever filter a host has set.
 */
public final class Wire {
  /** The version of everything that the grid stores or sends. */
  public static final byte FORMAT = 1;

  private static final ObjectInputFilter ALLOWED =
      ObjectInputFilter.Config.createFilter("org.matchgrid.**;java.lang.*;java.util.*;!*");

  private Wire() {}

  public static byte[] write(Serializable value) {
    FastByteArrayOutputStream bytes = new FastByteArrayOutputStream(1024);
    bytes.write(FORMAT);
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    } catch (IOException e) {
      throw new IllegalStateException("cannot serialise " + value.getClass().getName(), e);
    }
    bytes.trim();
    return bytes.array;
  }

  public static <T> T read(byte[] bytes, Class<T> type) {
    if (bytes[0] != FORMAT) {
      throw new ClusterException(
          "data of format "
              + bytes[0]
              + " met a release of format "
              + FORMAT
              + "; run one release of matchgrid on every member and client");
    }
    try (ObjectInputStream in =
        new ObjectInputStream(new FastByteArrayInputStream(bytes, 1, bytes.length - 1))) {
      in.setObjectInputFilter(ALLOWED);
      return type.cast(in.readObject());
    } catch (ClassNotFoundException e) {
      throw Faults.explained(e);
    } catch (IOException e) {
      throw new ClusterException(
          "refused data with a class that is not allowed, or of another release: " + e.getMessage(),
          e);
    }
  }
}
