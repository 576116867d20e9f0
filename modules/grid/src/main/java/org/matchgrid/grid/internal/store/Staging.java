package org.matchgrid.grid.internal.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.internal.sparse.MatrixAssembler;
import org.matchgrid.grid.internal.cluster.Layout;

/**
 * Streams entries into the cluster as the {@link Chunk}s of {@link Stripe}s. It holds 20 MB at
 * most, whatever the size and order of the input: entries collect in one buffer, which is sorted
 * into chunks when it is full.
 */
final class Staging implements EntrySink {
  private static final int FIRST_BUFFER = 1 << 8;

  /** A buffer holds about a full chunk for each stripe, within these bounds. */
  private static final int SMALLEST_BUFFER = 1 << 16;

  private static final int LARGEST_BUFFER = 1 << 19;

  /** The first row of each stripe, and the member that is likely to get its rows. */
  record Cuts(int[] firstRow, int[] member) {}

  /** Chooses the stripes once the size of the matrix is known. */
  @FunctionalInterface
  interface Cutter {
    Cuts cut(int rows, int columns, long expectedEntries);
  }

  /** What has arrived. */
  record Staged(int rows, int columns, boolean complex, List<Stripe> stripes, Profile profile) {

    /** Returns some rows as one stripe; it counts all entries of the stripes that it cuts. */
    Stripe between(int from, int to) {
      long entries = 0;
      List<Chunk> chunks = new ArrayList<>();
      for (Stripe stripe : stripes) {
        if (from < to && stripe.firstRow() < to && stripe.endRow() > from) {
          entries += stripe.entries();
          stripe.chunks().stream().filter(chunk -> chunk.touches(from, to)).forEach(chunks::add);
        }
      }
      return new Stripe(from, to, entries, chunks);
    }
  }

  private final Courier courier;
  private final Cutter cutter;

  /** Sees only the bad entries, and words the complaint as it does in process. */
  private final MatrixAssembler judge = new MatrixAssembler();

  private final List<Stripe> stripes = new ArrayList<>();
  private Cuts cuts = new Cuts(new int[0], new int[0]);
  private Profile profile = new Profile(0);
  private int[] endRow = {};
  private int[] stripeOfBin = {};
  private long[] entries = {};
  private int rows;
  private int columns;
  private int[] row = new int[FIRST_BUFFER];
  private int[] column = new int[FIRST_BUFFER];
  private double[] real = new double[FIRST_BUFFER];
  private double @Nullable [] imaginary;
  private int size;

  private Staging(Courier courier, Cutter cutter) {
    this.courier = courier;
    this.cutter = cutter;
  }

  static Staged stage(EntrySource source, Store store, Layout layout, Lease lease, Cutter cutter) {
    Staging staging = new Staging(new Courier(store, layout, lease), cutter);
    source.sendTo(staging);
    return staging.finish();
  }

  @Override
  public void start(int rows, int columns, long expectedEntries) {
    judge.start(rows, columns, 0);
    this.rows = rows;
    this.columns = columns;
    courier.start(rows, columns, expectedEntries);
    cuts = cutter.cut(rows, columns, expectedEntries);
    int count = cuts.firstRow.length;
    endRow = Arrays.copyOfRange(cuts.firstRow, 1, count + 1);
    endRow[count - 1] = rows;
    entries = new long[count];
    for (int s = 0; s < count; s++) {
      stripes.add(new Stripe(cuts.firstRow[s], endRow[s], 0, new ArrayList<>()));
    }
    profile = new Profile(rows);
    stripeOfBin = new int[profile.bins()];
    for (int bin = 0, s = 0; bin < stripeOfBin.length; bin++) {
      s = stripeFrom(s, profile.firstRow(bin));
      stripeOfBin[bin] = s;
    }
  }

  private int stripeFrom(int first, int ofRow) {
    int stripe = first;
    while (ofRow >= endRow[stripe]) {
      stripe++;
    }
    return stripe;
  }

  private int stripeOf(int ofRow) {
    return stripeFrom(stripeOfBin[profile.bin(ofRow)], ofRow);
  }

  @Override
  public void add(int i, int j, double value) {
    if (i < 0 || i >= rows || j < 0 || j >= columns || !Double.isFinite(value)) {
      judge.add(i, j, value);
    }
    if (size == row.length) {
      makeRoom();
    }
    row[size] = i;
    column[size] = j;
    real[size++] = value;
  }

  @Override
  public void add(int i, int j, double realPart, double imaginaryPart) {
    add(i, j, Double.isFinite(imaginaryPart) ? realPart : imaginaryPart);
    if (imaginary == null) {
      imaginary = new double[row.length];
    }
    imaginary[size - 1] = imaginaryPart;
  }

  private void makeRoom() {
    long ample = Math.max(SMALLEST_BUFFER, (long) Chunk.MOST_ENTRIES * stripes.size());
    if (size >= Math.min(LARGEST_BUFFER, ample)) {
      flush();
    } else {
      row = Arrays.copyOf(row, 2 * size);
      column = Arrays.copyOf(column, 2 * size);
      real = Arrays.copyOf(real, 2 * size);
      imaginary = imaginary == null ? null : Arrays.copyOf(imaginary, 2 * size);
    }
  }

  /** Sorts the buffer into chunks, which keep the order of arrival. */
  private void flush() {
    int[] waiting = new int[stripes.size()];
    for (int k = 0; k < size; k++) {
      profile.count(row[k]);
      waiting[stripeOf(row[k])]++;
    }
    Arrays.setAll(entries, s -> entries[s] + waiting[s]);
    double[] second = imaginary;
    Chunk.@Nullable Filling[] open = new Chunk.Filling[waiting.length];
    for (int k = 0; k < size; k++) {
      int s = stripeOf(row[k]);
      Chunk.Filling chunk = open[s];
      if (chunk == null) {
        int count = Math.min(waiting[s], Chunk.MOST_ENTRIES);
        waiting[s] -= count;
        chunk = new Chunk.Filling(count, second != null);
        open[s] = chunk;
      }
      if (chunk.add(row[k], column[k], real[k], second == null ? 0 : second[k])) {
        stripes.get(s).chunks().add(chunk.at(courier.send(chunk.bytes(), cuts.member[s])));
        open[s] = null;
      }
    }
    if (second != null) {
      Arrays.fill(second, 0);
    }
    size = 0;
  }

  private Staged finish() {
    if (stripes.isEmpty()) {
      throw new InputException("the source of the matrix never gave its size");
    }
    flush();
    courier.finish();
    List<Stripe> counted =
        IntStream.range(0, stripes.size())
            .mapToObj(
                s -> new Stripe(cuts.firstRow[s], endRow[s], entries[s], stripes.get(s).chunks()))
            .toList();
    return new Staged(rows, columns, imaginary != null, counted, profile);
  }
}
