package org.matchgrid.io.internal.read;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.Long2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import org.matchgrid.core.EntrySink;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Place;

/**
 * Completes a matrix that the user says is symmetric, of which a file may list one triangle, both
 * or a mixture. Entries pass as they come; at the end, each gets its mirror image unless that was
 * listed too. A table's zeros and forbidden cells give way to the image of a real entry.
 */
final class Mirror implements EntrySink {
  /** Two printings of one number differ by no more than this share of it. */
  private static final double ROUNDING = 1e-12;

  private final EntrySink next;
  private final Symmetry symmetry;
  private final boolean dense;
  private final LongArrayList places = new LongArrayList();
  private final DoubleArrayList reals = new DoubleArrayList();
  private final DoubleArrayList imaginaries = new DoubleArrayList();

  /** The entry in each place, or -1 if there are several. */
  private final Long2IntOpenHashMap entryAt = new Long2IntOpenHashMap();

  private final Long2DoubleLinkedOpenHashMap blanks = new Long2DoubleLinkedOpenHashMap();

  Mirror(EntrySink next, Symmetry symmetry, boolean dense) {
    this.next = next;
    this.symmetry = symmetry;
    this.dense = dense;
  }

  @Override
  public void add(int row, int column, double value) {
    if (dense && row != column && (value == 0 || Double.isInfinite(value))) {
      blanks.put(place(row, column), value);
    } else {
      next.add(row, column, value);
      remember(row, column, value);
    }
  }

  @Override
  public void add(int row, int column, double real, double imaginary) {
    next.add(row, column, real, imaginary);
    if (row != column) {
      imaginaries.size(places.size());
      imaginaries.add(imaginary);
    }
    remember(row, column, real);
  }

  private void remember(int row, int column, double real) {
    if (row != column) {
      long place = place(row, column);
      entryAt.put(place, entryAt.containsKey(place) ? -1 : places.size());
      places.add(place);
      reals.add(real);
    }
  }

  /** Sends the images that are missing, and refuses a listed one that has another value. */
  void flush(Place file) {
    boolean complex = !imaginaries.isEmpty();
    imaginaries.size(complex ? places.size() : 0);
    for (int e = 0; e < places.size(); e++) {
      long image = imageOf(places.getLong(e));
      double real = symmetry == Symmetry.SKEW_SYMMETRIC ? -reals.getDouble(e) : reals.getDouble(e);
      double imaginary = complex ? imaginaries.getDouble(e) : 0;
      imaginary = symmetry == Symmetry.SYMMETRIC ? imaginary : -imaginary;
      if (entryAt.containsKey(image)) {
        compare(
            entryAt.get(places.getLong(e)) < 0 ? -1 : entryAt.get(image), real, imaginary, file);
      } else if (complex) {
        next.add((int) (image >> 32), (int) image, real, imaginary);
      } else {
        next.add((int) (image >> 32), (int) image, real);
      }
    }
    for (Long2DoubleMap.Entry blank : blanks.long2DoubleEntrySet()) {
      sendBlank(blank.getLongKey(), blank.getDoubleValue());
    }
  }

  private void compare(int entry, double real, double imaginary, Place file) {
    if (entry < 0) {
      return;
    }
    double listed = imaginaries.isEmpty() ? 0 : imaginaries.getDouble(entry);
    if (Math.hypot(reals.getDouble(entry) - real, listed - imaginary)
        > ROUNDING * Math.hypot(real, imaginary)) {
      long place = places.getLong(entry);
      throw file.fault(
          "the entry in row "
              + ((place >> 32) + 1)
              + ", column "
              + ((int) place + 1)
              + " (counting from 1) contradicts its mirror image; to read both, use --symmetry general");
    }
  }

  private void sendBlank(long place, double value) {
    long image = imageOf(place);
    if (!entryAt.containsKey(image)) {
      next.add((int) (place >> 32), (int) place, blanks.getOrDefault(image, 1) == 0 ? 0 : value);
      if (!blanks.containsKey(image)) {
        next.add((int) (image >> 32), (int) image, value);
      }
    }
  }

  private static long place(int row, int column) {
    return (long) row << 32 | column;
  }

  private static long imageOf(long place) {
    return Long.rotateLeft(place, 32);
  }
}
