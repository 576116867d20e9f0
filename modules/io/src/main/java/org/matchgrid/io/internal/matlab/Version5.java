package org.matchgrid.io.internal.matlab;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.matchgrid.io.internal.input.Failures;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.input.Rounding;
import org.matchgrid.io.internal.read.Limits;
import us.hebi.matlab.mat.format.BufferAllocator;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.format.Mat5Type;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.MatlabType;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Source;
import us.hebi.matlab.mat.types.Sources;
import us.hebi.matlab.mat.types.Sparse;
import us.hebi.matlab.mat.types.Struct;

/** Finds the matrices in a MATLAB file of version 5, 6 or 7, through the MAT File Library. */
final class Version5 {
  /** Deflate packs no tighter than this. */
  private static final int BEST_RATIO = 1040;

  private final Rounding rounding;
  private final List<Variable> found = new ArrayList<>();

  private Version5(Rounding rounding) {
    this.rounding = rounding;
  }

  static List<Variable> variables(Input input, Path file, long limit) throws IOException {
    Version5 search = new Version5(input.rounding());
    try (Source source = Sources.openStreamingFile(file.toFile())) {
      MatFile all =
          Mat5.newReader(watched(source, input))
              .disableSubsystemProcessing()
              .setBufferAllocator(new Budget(input, BEST_RATIO * Files.size(file), limit))
              .setEntryFilter(
                  header ->
                      header.getType() != MatlabType.Cell && header.getType() != MatlabType.Opaque)
              .readMat();
      for (MatFile.Entry entry : all.getEntries()) {
        search.add(entry.getName(), entry.getValue(), 0);
      }
    }
    return search.found;
  }

  /**
   * The library writes to standard error, and reads on, when an array's tag claims 2 GB or more. A
   * tag is its type and then its size, in two words or one, so this source refuses that first, as
   * do those unpacked from it.
   */
  private static Source watched(Source source, Input input) {
    int[] previous = {0};
    InvocationHandler watch =
        (proxy, method, arguments) -> {
          Object result;
          try {
            result = method.invoke(source, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
          if (method.getName().equals("readInt") && result instanceof Integer number) {
            int matrix = Mat5Type.Matrix.id();
            if (number < 0 && (previous[0] == matrix || (number & 0xffff) == matrix)) {
              throw input.fault(
                  "the MATLAB file is damaged, or has a variable of 2 GB or more, which needs -v7.3");
            }
            previous[0] = number;
          }
          return result instanceof Source inner ? watched(inner, input) : result;
        };
    return (Source)
        Proxy.newProxyInstance(Source.class.getClassLoader(), new Class<?>[] {Source.class}, watch);
  }

  private void add(String name, Array array, int depth) {
    if (array instanceof Struct struct
        && struct.getNumElements() == 1
        && depth < Variable.DEEPEST) {
      for (String field : struct.getFieldNames()) {
        add(name + "." + field, struct.get(field), depth + 1);
      }
    } else if (array instanceof Matrix matrix
        && matrix.getNumDimensions() == 2
        && !name.isEmpty()) {
      found.add(
          new Variable(
              name,
              matrix.getNumRows(),
              matrix.getNumCols(),
              matrix instanceof Sparse,
              () -> matrix instanceof Sparse sparse ? entries(sparse) : cells(matrix)));
    }
  }

  private Variable.Values cells(Matrix matrix) {
    int count = Math.multiplyExact(matrix.getNumRows(), matrix.getNumCols());
    IntToDoubleFunction real =
        switch (matrix.getType()) {
          case Int64 -> k -> rounding.of(matrix.getLong(k));
          case UInt64 -> k -> rounding.ofUnsigned(matrix.getLong(k));
          default -> matrix::getDouble;
        };
    IntToDoubleFunction imaginary = matrix.isComplex() ? matrix::getImaginaryDouble : null;
    if (count > 0) {
      // Fails here, and not among the entries, if the file has too few.
      matrix.getDouble(count - 1);
      if (matrix.isComplex()) {
        matrix.getImaginaryDouble(count - 1);
      }
    }
    return Variable.Values.dense(count, matrix.getNumRows(), real, imaginary);
  }

  private static Variable.Values entries(Sparse sparse) {
    IntArrayList rows = new IntArrayList();
    IntArrayList columns = new IntArrayList();
    DoubleArrayList reals = new DoubleArrayList();
    DoubleArrayList imaginaries = new DoubleArrayList();
    sparse.forEach(
        (row, column, real, imaginary) -> {
          rows.add(row);
          columns.add(column);
          reals.add(real);
          if (sparse.isComplex()) {
            imaginaries.add(imaginary);
          }
        });
    return new Variable.Values(
        rows.size(),
        reals::getDouble,
        sparse.isComplex() ? imaginaries::getDouble : null,
        rows::getInt,
        columns::getInt);
  }

  /** Gives out heap, but no more than the file can unpack to. */
  private static final class Budget implements BufferAllocator {
    private final Place file;
    private final long possible;
    private final long limit;
    private long given;

    Budget(Place file, long possible, long limit) {
      this.file = file;
      this.possible = possible;
      this.limit = limit;
    }

    @Override
    public ByteBuffer allocate(int bytes) {
      given += bytes;
      if (bytes < 0 || given > possible) {
        throw file.fault("the MATLAB file is damaged: an array is larger than the file can hold");
      }
      if (given > limit) {
        throw file.fault(Failures.unpacksBeyond(limit));
      }
      Limits.requireHeap((double) given, "the MATLAB file", file);
      return ByteBuffer.allocate(bytes);
    }

    @Override
    public void release(ByteBuffer buffer) {
      // The collector frees it.
    }
  }
}
