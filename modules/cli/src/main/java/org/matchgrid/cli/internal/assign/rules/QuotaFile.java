package org.matchgrid.cli.internal.assign.rules;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.DenseMatrix;
import org.matchgrid.core.InputException;
import org.matchgrid.io.MatrixFile;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.delimited.Records;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.KeptFile;
import org.matchgrid.io.internal.read.Labels;

/** A file with a number, or a name and a number, on each line; or any file of a vector. */
final class QuotaFile {
  private final String file;
  private final Side side;
  private final long usual;
  private final long[] values;

  QuotaFile(String file, Side side, long usual) {
    this.file = file;
    this.side = side;
    this.usual = usual;
    values = new long[side.count()];
    Arrays.fill(values, usual);
  }

  long[] values() {
    return values;
  }

  /** Reads the file, and returns how it was understood. */
  String read(ReadOptions given) {
    ReadOptions options = SideFile.options(given, Purpose.VECTOR);
    try (KeptFile kept = new KeptFile(Path.of(file))) {
      Records records = kept.records(options).orElse(null);
      if (records != null) {
        return SideFile.describe(read(records), records);
      }
      MatrixFile read = kept.read(options);
      DenseMatrix vector = (DenseMatrix) read.matrix();
      requireCount((long) vector.rows() * vector.columns(), vector.columns() == 1);
      for (int k = 0; k < values.length; k++) {
        String place = file + ", number " + (k + 1) + ": ";
        values[k] =
            Quota.count(vector.get(k, 0), usual > 0, cause -> new InputException(place + cause));
      }
      return read.description();
    }
  }

  private String read(Records records) {
    if (records.rows().isEmpty()) {
      requireCount(0, true);
      return "no numbers";
    }
    List<Row> rows = SideFile.withoutIndex(records.rows(), 2);
    Row top = rows.get(0);
    Map<String, IntList> byName = side.byName();
    boolean named = byName.containsKey(Labels.normal(top.cell(0))) && top.filledWidth() == 2;
    if (rows.size() == 1 && !named && top.count(Kind.NUMBER) == top.filledWidth()) {
      return inOrder(
          records,
          Arrays.stream(top.cells())
              .limit(top.filledWidth())
              .map(cell -> new Row(top.line(), new String[] {cell}, cell))
              .toList());
    }
    if (!named
        && (top.cell(0).isEmpty() || Kind.of(top.cell(top.filledWidth() - 1)) == Kind.TEXT)) {
      records.note("header on line " + top.line());
      rows = rows.subList(1, rows.size());
    }
    if (rows.stream().allMatch(row -> row.filledWidth() == 1)
        && rows.stream().noneMatch(row -> row.width() > 1 && byName.containsKey(row.cell(0)))) {
      return inOrder(records, rows);
    }
    List<Row> pairs = rows.stream().map(row -> nameAndNumber(row, records)).toList();
    return side.names().isEmpty() ? byNumber(records, pairs) : byName(records, pairs, byName);
  }

  private String inOrder(Records records, List<Row> rows) {
    double[] numbers = records.numbers(rows, 0)[0];
    requireCount(numbers.length, true);
    Arrays.setAll(values, k -> Quota.count(numbers[k], usual > 0, records.place(rows.get(k))));
    return Words.count(values.length, "number") + " in the order of the " + side.noun() + "s";
  }

  private void requireCount(long count, boolean vector) {
    if (count != values.length || !vector) {
      throw new InputException(
          file
              + ": it has "
              + Words.count(count, "number")
              + (vector ? "" : " in a table")
              + ", but one is needed for each of the "
              + Words.count(values.length, side.noun()));
    }
  }

  private static Row nameAndNumber(Row row, Records records) {
    int last = row.filledWidth() - 1;
    if (last < 1 || (last > 1 && !records.isSpaced())) {
      throw records
          .place(row)
          .fault(
              "the line has "
                  + Words.count(last + 1, "cell")
                  + ", but a name and a number are needed");
    }
    String name = String.join(" ", Arrays.copyOf(row.cells(), last));
    return new Row(row.line(), new String[] {Labels.normal(name), row.cell(last)}, row.text());
  }

  /** Without names, only a full list shows whether it counts from 0 or from 1. */
  private String byNumber(Records records, List<Row> pairs) {
    for (Row pair : pairs) {
      if (Kind.whole(pair.cell(0)) < 0) {
        throw records
            .place(pair)
            .fault(
                Place.quote(pair.cell(0))
                    + " is a name, but the input's "
                    + side.noun()
                    + "s have none; give one number a line, in their order");
      }
    }
    requireCount(pairs.size(), true);
    int base = pairs.stream().anyMatch(pair -> Kind.whole(pair.cell(0)) == 0) ? 0 : 1;
    Map<String, IntList> byNumber = new HashMap<>();
    IntStream.range(0, values.length)
        .forEach(k -> byNumber.put(Integer.toString(k + base), IntList.of(k)));
    byName(records, pairs, byNumber);
    return side.noun() + "s counted from " + base;
  }

  private String byName(Records records, List<Row> pairs, Map<String, IntList> byName) {
    double[] numbers = records.numbers(pairs, 1)[0];
    BitSet listed = new BitSet();
    for (int k = 0; k < numbers.length; k++) {
      Place place = records.place(pairs.get(k));
      String name = pairs.get(k).cell(0);
      IntList bearers = byName.get(name);
      if (bearers == null) {
        throw place.fault("no " + side.noun() + " is called " + Place.quote(name));
      }
      if (listed.get(bearers.getInt(0))) {
        throw place.fault(Place.quote(name) + " is listed twice");
      }
      for (int index : bearers) {
        values[index] = Quota.count(numbers[k], usual > 0, place);
        listed.set(index);
      }
    }
    int[] others = IntStream.range(0, values.length).filter(k -> !listed.get(k)).toArray();
    return Words.count(numbers.length, side.noun())
        + " by name"
        + (others.length == 0
            ? ""
            : ", and "
                + usual
                + " for the "
                + Words.number(others.length)
                + " not listed ("
                + Words.some(others, side.names())
                + ")");
  }
}
