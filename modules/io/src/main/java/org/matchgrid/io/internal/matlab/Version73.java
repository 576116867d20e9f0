package org.matchgrid.io.internal.matlab;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Limits;

/**
 * Finds the matrices in a MATLAB file of version 7.3, which is HDF5, through jHDF. A dense matrix
 * is a dataset with its axes reversed. A sparse one is a group of compressed columns.
 */
final class Version73 {
  private static final Pattern NUMERIC = Pattern.compile("double|single|logical|u?int\\d+");

  /** More variables than this are a damaged file's loop. */
  private static final int MOST_NODES = 10_000;

  private final Input input;
  private final long limit;
  private final List<Variable> found = new ArrayList<>();
  private int nodes;

  private Version73(Input input, long limit) {
    this.input = input;
    this.limit = limit;
  }

  static List<Variable> variables(Input input, Path file, long limit) throws IOException {
    Version73 search = new Version73(input, limit);
    HdfFile hdf = new HdfFile(input.own(new BoundedChannel(file)), file.toUri());
    search.addChildren("", hdf, 0);
    return search.found;
  }

  /** Links are not followed, as they may lead to other files. */
  private void addChildren(String prefix, Group group, int depth) {
    for (Node node : new TreeMap<>(group.getChildren()).values()) {
      if (++nodes > MOST_NODES) {
        throw input.fault("the MATLAB file has more than " + MOST_NODES + " variables");
      }
      if (!node.isLink() && !node.getName().startsWith("#")) {
        add(prefix + node.getName(), node, depth);
      }
    }
  }

  private void add(String name, Node node, int depth) {
    Attribute type = node.getAttribute("MATLAB_class");
    boolean numeric = type != null && NUMERIC.matcher(String.valueOf(type.getData())).matches();
    Attribute height = node.getAttribute("MATLAB_sparse");
    if (node instanceof Group group && height != null && numeric) {
      long rows = ((Number) first(height.getData())).longValue();
      found.add(
          new Variable(name, rows, child(group, "jc").getSize() - 1, true, () -> entries(group)));
    } else if (node instanceof Group group && depth < Variable.DEEPEST) {
      addChildren(name + ".", group, depth + 1);
    } else if (node instanceof Dataset dataset
        && numeric
        && node.getAttribute("MATLAB_empty") == null
        && dataset.getDimensions().length == 2) {
      int[] axes = dataset.getDimensions();
      found.add(new Variable(name, axes[1], axes[0], false, () -> cells(dataset, axes[1])));
    }
  }

  private static Object first(Object data) {
    return data.getClass().isArray() ? Array.get(data, 0) : data;
  }

  private Dataset child(Group group, String name) {
    if (group.getChild(name) instanceof Dataset dataset) {
      return dataset;
    }
    throw input.fault("the MATLAB file is damaged: a sparse matrix has no " + Place.quote(name));
  }

  private Variable.Values cells(Dataset dataset, long rows) {
    requireRoom(dataset);
    if (!dataset.isCompound()) {
      double[] reals = doubles(dataset.getDataFlat());
      return Variable.Values.dense(reals.length, rows, k -> reals[k], null);
    }
    Map<?, ?> parts = (Map<?, ?>) dataset.getData();
    double[] reals = doubles(Objects.requireNonNull(parts.get("real")));
    double[] imaginaries = doubles(Objects.requireNonNull(parts.get("imag")));
    return Variable.Values.dense(
        Math.min(reals.length, imaginaries.length), rows, k -> reals[k], k -> imaginaries[k]);
  }

  private Variable.Values entries(Group group) {
    Variable.Values starts = cells(child(group, "jc"), 1);
    int count = (int) starts.real().applyAsDouble(starts.count() - 1);
    if (count == 0) {
      // MATLAB then writes neither rows nor values.
      return Variable.Values.dense(0, 1, k -> 0, null);
    }
    Variable.Values rows = cells(child(group, "ir"), 1);
    Variable.Values values = cells(child(group, "data"), 1);
    int[] column = new int[Math.max(0, Math.min(count, Math.min(rows.count(), values.count())))];
    int from = 0;
    for (int j = 0; j + 1 < starts.count(); j++) {
      int to = (int) starts.real().applyAsDouble(j + 1);
      if (starts.real().applyAsDouble(j) != from || to < from || to > column.length) {
        throw input.fault(
            "the MATLAB file is damaged: a sparse matrix's columns do not fit its entries");
      }
      Arrays.fill(column, from, to, j);
      from = to;
    }
    return new Variable.Values(
        from,
        values.real(),
        values.imaginary(),
        k -> (long) rows.real().applyAsDouble(k),
        k -> column[k]);
  }

  private void requireRoom(Dataset dataset) {
    if (dataset.getSizeInBytes() > limit) {
      throw input.fault(Failures.unpacksBeyond(limit));
    }
    Limits.requireHeap(
        3.0 * Double.BYTES * dataset.getSize(),
        "an array of " + dataset.getSize() + " values",
        input);
  }

  /** Returns the numbers of an array of any type and any number of dimensions. */
  private double[] doubles(Object array) {
    if (array instanceof double[] plain) {
      return plain;
    }
    DoubleArrayList values = new DoubleArrayList(Array.getLength(array));
    for (int k = 0, length = Array.getLength(array); k < length; k++) {
      Object item = Array.get(array, k);
      if (item instanceof BigInteger unsigned) {
        values.add(input.rounding().ofUnsigned(unsigned.longValue()));
      } else if (item instanceof Number number) {
        values.add(
            item instanceof Long ? input.rounding().of(number.longValue()) : number.doubleValue());
      } else {
        values.addElements(values.size(), doubles(item));
      }
    }
    return values.toDoubleArray();
  }
}
