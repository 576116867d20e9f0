package org.matchgrid.io.internal.matlab;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Format;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.internal.input.Containers;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads one matrix of a MATLAB file: the only one, SuiteSparse's, or the one that is asked for. */
public final class MatlabReader implements Place {
  private static final int HEADER = 128;

  private final Input input;
  private final Target target;
  private String place = "";
  private long row = -1;
  private long column;

  private MatlabReader(Input input, Target target) {
    this.input = input;
    this.target = target;
  }

  /** Reads a file of version 5 to 7.3. */
  public static void read(Input input, Target target) throws IOException {
    if (!Containers.isMatlab(input) || input.head().length < HEADER) {
      throw input.fault(
          "it does not start as a MATLAB file of version 5 or later does; save it with -v7");
    }
    boolean hdf5 = input.has(7, "7.3");
    target.found(Format.MATLAB, hdf5 ? "MATLAB 7.3 file" : "MATLAB 5 file");
    MatlabReader reader = new MatlabReader(input, target);
    long limit = target.options().unpackedLimit();
    Path file = input.file();
    List<Variable> variables =
        reader.guarded(
            () ->
                hdf5
                    ? Version73.variables(input, file, limit)
                    : Version5.variables(input, file, limit));
    reader.send(reader.choose(variables));
  }

  /** Work of a library. */
  @FunctionalInterface
  private interface Work<T> {
    T run() throws IOException;
  }

  /** The libraries trust the sizes and addresses in a file, and fail in many ways if it lies. */
  private <T> T guarded(Work<T> work) {
    try {
      return work.run();
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException | StackOverflowError e) {
      if (e.getCause() instanceof InputException wrapped) {
        throw wrapped;
      }
      throw new InputException(input.name() + place + ": the MATLAB file is damaged or cut off", e);
    } catch (OutOfMemoryError e) {
      throw fault(
          "the MATLAB file is damaged, or needs a larger heap, such as JAVA_OPTS=-Xmx8g gives");
    }
  }

  private Variable choose(List<Variable> all) {
    Optional<String> wanted = Containers.wantedInside(input, target.options());
    List<Variable> found =
        all.stream().filter(each -> each.name().equals(wanted.orElse("Problem.A"))).toList();
    if (wanted.isPresent() && found.isEmpty()) {
      found = all.stream().filter(each -> each.name().endsWith("." + wanted.get())).toList();
    } else if (found.isEmpty()
        || (wanted.isEmpty() && target.options().purpose() == Purpose.VECTOR)) {
      found = likely(all);
    }
    if (all.isEmpty()) {
      throw input.fault("the MATLAB file holds no matrix of numbers with two dimensions");
    }
    if (found.size() != 1) {
      throw input.fault(
          wanted.map(name -> "no single matrix is called " + Place.quote(name) + "; ").orElse("")
              + "the file holds "
              + Place.some(all.stream().map(Variable::describe).toList())
              + "; choose one with --member");
    }
    return found.get(0);
  }

  /** Scalars stand beside any matrix, and vectors beside one that is no vector. */
  private List<Variable> likely(List<Variable> all) {
    boolean vector = target.options().purpose() == Purpose.VECTOR;
    List<Variable> arrays =
        all.stream().filter(each -> each.rows() != 1 || each.columns() != 1).toList();
    List<Variable> fitting =
        arrays.stream()
            .filter(each -> (Math.min(each.rows(), each.columns()) == 1) == vector)
            .toList();
    return !fitting.isEmpty() ? fitting : arrays.isEmpty() ? all : arrays;
  }

  private void send(Variable variable) {
    place = ":" + Place.printable(variable.name());
    target.note((variable.sparse() ? "sparse matrix " : "matrix ") + Place.quote(variable.name()));
    Variable.Values values = guarded(variable.loader()::load);
    if (!variable.sparse() && values.count() != (double) variable.rows() * variable.columns()) {
      throw fault("it has " + values.count() + " values, which do not fill " + variable.describe());
    }
    target.start(
        variable.sparse()
            ? Shape.sparse(variable.rows(), variable.columns(), values.count())
            : Shape.dense(variable.rows(), variable.columns()),
        this);
    IntToDoubleFunction imaginary = values.imaginary();
    for (int k = 0; k < values.count(); k++) {
      row = values.row().applyAsLong(k);
      column = values.column().applyAsLong(k);
      if (row < 0 || row >= variable.rows() || column < 0 || column >= variable.columns()) {
        throw fault("an entry lies outside " + variable.describe());
      }
      double real = values.real().applyAsDouble(k);
      if (imaginary == null) {
        target.add((int) row, (int) column, real);
      } else {
        target.add((int) row, (int) column, real, imaginary.applyAsDouble(k));
      }
    }
  }

  /** Names the entry that is being sent, as MATLAB does. */
  @Override
  public InputException fault(String cause) {
    String at = row < 0 ? "" : ", at (" + (row + 1) + ", " + (column + 1) + ")";
    return new InputException(input.name() + place + at + ": " + cause);
  }
}
