package org.matchgrid.io.internal.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.matchgrid.io.Format;
import org.matchgrid.io.internal.input.Archive;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Limits;
import org.matchgrid.io.internal.read.Shape;
import org.matchgrid.io.internal.read.Target;

/** Reads what {@code scipy.sparse.save_npz} writes. Its arrays are read side by side. */
final class NpzReader {
  private final Archive archive;
  private final Target target;
  private final List<NpyArray> opened = new ArrayList<>();
  private final NpyArray data;
  private final int rows;
  private final int columns;

  static void read(Input input, Optional<Archive> archive, Target target) throws IOException {
    if (archive.isEmpty()) {
      // Unpacking has already taken the one array out of what numpy.savez wrote.
      NpyReader.read(input, target);
      return;
    }
    String layout = new NpyArray(archive.get().member("format.npy")).text();
    target.found(Format.NPZ, "SciPy " + layout + " matrix");
    NpzReader reader = new NpzReader(archive.get(), target);
    switch (layout) {
      case "csr", "csc", "bsr" -> reader.readCompressed(layout);
      case "coo" -> reader.readCoordinates();
      case "dia" -> reader.readDiagonals();
      default -> throw input.fault("the layout " + Place.quote(layout) + " is not known");
    }
    for (NpyArray array : reader.opened) {
      array.end();
    }
  }

  private NpzReader(Archive archive, Target target) throws IOException {
    this.archive = archive;
    this.target = target;
    NpyArray shape = open("shape", 2);
    rows = (int) shape.nextWhole("the number of rows", 0, Limits.LARGEST);
    columns = (int) shape.nextWhole("the number of columns", 0, Limits.LARGEST);
    data = open("data", -1);
    target.start(Shape.sparse(rows, columns, data.length()), data);
  }

  /** Opens an array of numbers, and checks its length unless that is given as -1. */
  private NpyArray open(String name, long length) throws IOException {
    NpyArray array = new NpyArray(archive.member(name + ".npy"));
    array.numberType();
    if (length >= 0 && array.length() != length) {
      throw array.fault("it has " + array.length() + " values where " + length + " are needed");
    }
    opened.add(array);
    return array;
  }

  private void requireAxes(int axes) {
    if (data.shape().length != axes || (axes > 1 && data.byColumns())) {
      throw data.fault("its shape or order does not fit the layout; save the matrix with tocsr()");
    }
  }

  private void readCoordinates() throws IOException {
    requireAxes(1);
    long entries = data.length();
    NpyArray row = open("row", entries);
    NpyArray column = open("col", entries);
    for (long e = 0; e < entries; e++) {
      data.sendNext(
          target,
          (int) row.nextWhole("row", 0, rows - 1),
          (int) column.nextWhole("column", 0, columns - 1));
    }
  }

  /** Reads compressed rows or columns of blocks, which but for "bsr" are single entries. */
  private void readCompressed(String layout) throws IOException {
    boolean blocked = layout.equals("bsr");
    boolean byRows = !layout.equals("csc");
    requireAxes(blocked ? 3 : 1);
    long blocks = data.shape()[0];
    long height = blocked ? data.shape()[1] : 1;
    long width = blocked ? data.shape()[2] : 1;
    if (height == 0 || width == 0 || rows % height != 0 || columns % width != 0) {
      throw data.fault("blocks of " + height + " by " + width + " do not tile the matrix");
    }
    long runs = byRows ? rows / height : columns;
    long last = (byRows ? columns / width : rows) - 1;
    NpyArray start = open("indptr", runs + 1);
    NpyArray indices = open("indices", blocks);
    long e = start.nextWhole("the first pointer", 0, 0);
    for (int run = 0; run < runs; run++) {
      long end = start.nextWhole("the pointer", run == runs - 1 ? blocks : e, blocks);
      for (; e < end; e++) {
        int index = (int) indices.nextWhole(byRows ? "column" : "row", 0, last);
        if (blocked) {
          readBlock(run * (int) height, index * (int) width, (int) height, (int) width);
        } else {
          data.sendNext(target, byRows ? run : index, byRows ? index : run);
        }
      }
    }
  }

  private void readBlock(int top, int left, int height, int width) throws IOException {
    for (int row = top; row < top + height; row++) {
      for (int column = left; column < left + width; column++) {
        data.sendNext(target, row, column);
      }
    }
  }

  /** A diagonal is stored by column and padded, so its zeros are no entries, as in SciPy. */
  private void readDiagonals() throws IOException {
    requireAxes(2);
    NpyArray offsets = open("offsets", data.shape()[0]);
    for (long diagonal = 0; diagonal < data.shape()[0]; diagonal++) {
      long offset = offsets.nextWhole("the offset", Integer.MIN_VALUE, Integer.MAX_VALUE);
      for (long column = 0; column < data.shape()[1]; column++) {
        long row = column - offset;
        data.sendNextUnlessZero(
            target, (int) row, (int) column, row >= 0 && row < rows && column < columns);
      }
    }
  }
}
