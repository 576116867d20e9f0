package org.matchgrid.cli.internal.assign.rules;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.InputException;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.delimited.Records;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.KeptFile;
import org.matchgrid.io.internal.read.Labels;

/** A file with a row and a column on each line, or a matrix whose entries mark the pairs. */
final class ForbidFile {
  private final String file;
  private final Side[] sides;
  private final List<Map<String, IntList>> byName;
  private final IntList[] ends = {new IntArrayList(), new IntArrayList()};

  ForbidFile(String file, Side rows, Side columns) {
    this.file = file;
    sides = new Side[] {rows, columns};
    byName = List.of(rows.byName(), columns.byName());
  }

  int[] rows() {
    return ends[0].toIntArray();
  }

  int[] columns() {
    return ends[1].toIntArray();
  }

  /**
   * Reads the file, and returns how it was understood.
   *
   * @param inputBase the index from which the input counts, if it has indices
   */
  String read(ReadOptions given, OptionalInt inputBase) {
    ReadOptions options = SideFile.options(given, Purpose.MATRIX);
    try (KeptFile kept = new KeptFile(Path.of(file))) {
      Records records = kept.records(options).orElse(null);
      if (records == null) {
        readMatrix(kept.read(options).sparse());
        return Words.count(ends[0].size(), "forbidden pair") + " where its entries are";
      }
      if (!records.rows().isEmpty()) {
        read(records, given.indexBase().isPresent() ? given.indexBase() : inputBase);
      }
      return SideFile.describe(Words.count(ends[0].size(), "forbidden pair"), records);
    }
  }

  private void readMatrix(SparseMatrix marks) {
    if (marks.rows() != sides[0].count() || marks.columns() != sides[1].count()) {
      throw new InputException(
          file
              + ": it is "
              + Words.size(marks.rows(), marks.columns())
              + ", but the input is "
              + Words.size(sides[0].count(), sides[1].count()));
    }
    marks.sendTo(
        (row, column, value) -> {
          if (value != 0) {
            ends[0].add(row);
            ends[1].add(column);
          }
        });
  }

  private void read(Records records, OptionalInt usualBase) {
    List<Row> lines = SideFile.withoutIndex(records.rows(), 2);
    Row top = lines.get(0);
    List<String> headings = List.of(top.cells());
    boolean ours =
        top.cell(0).equals("row") && top.cell(1).equals("column") && headings.contains("cost");
    int[] cells = {0, 1};
    if (ours) {
      cells =
          new int[] {
            Math.max(0, headings.indexOf("rowName")), Math.max(1, headings.indexOf("columnName"))
          };
    }
    if (ours
        || (top.count(Kind.NUMBER) == 0
            && Stream.of(top.cell(0), top.cell(1)).noneMatch(this::isName))) {
      records.note("header on line " + top.line());
      lines = lines.subList(1, lines.size());
    }
    if (!ours && !fit(lines, 0, 1) && fit(lines, 1, 0)) {
      cells = new int[] {1, 0};
      records.note("each column before its row");
    }
    requirePairs(records, lines, ours);
    int base = ours ? 0 : base(records, lines, cells, usualBase);
    for (Row line : lines) {
      Place place = records.place(line);
      IntList columns = find(1, line.cell(cells[1]), base, place);
      for (int row : find(0, line.cell(cells[0]), base, place)) {
        for (int column : columns) {
          ends[0].add(row);
          ends[1].add(column);
        }
      }
    }
  }

  /** Further words are reasons. Further numbers or names might take a pair back, or add one. */
  private void requirePairs(Records records, List<Row> lines, boolean ours) {
    for (Row line : lines) {
      boolean more =
          Arrays.stream(line.cells())
              .skip(2)
              .anyMatch(cell -> Kind.of(cell) == Kind.NUMBER || isName(cell));
      if (line.filledWidth() < 2 || (more && !ours)) {
        throw records
            .place(line)
            .fault(
                "the line has "
                    + Words.count(line.filledWidth(), "cell")
                    + ", but a row and a column are needed");
      }
      if (line.filledWidth() > 2 && !ours) {
        records.note("further words left out");
      }
    }
  }

  private boolean isName(String cell) {
    return byName.stream().anyMatch(names -> names.containsKey(Labels.normal(cell)));
  }

  private boolean fit(List<Row> lines, int rowCell, int columnCell) {
    return lines.stream()
        .allMatch(line -> fits(0, line.cell(rowCell)) && fits(1, line.cell(columnCell)));
  }

  private boolean fits(int side, String cell) {
    return sides[side].names().isEmpty()
        ? Kind.whole(cell) >= 0
        : byName.get(side).containsKey(Labels.normal(cell));
  }

  /** An index of 0, or one as large as its side, shows where the file starts to count. */
  private int base(Records records, List<Row> lines, int[] cells, OptionalInt usual) {
    boolean numbered = false;
    boolean zero = false;
    boolean last = false;
    for (int side = 0; side < 2; side++) {
      for (Row line : sides[side].names().isEmpty() ? lines : List.<Row>of()) {
        long index = Kind.whole(line.cell(cells[side]));
        numbered |= index >= 0;
        zero |= index == 0;
        last |= index >= sides[side].count();
      }
    }
    if (!numbered) {
      return 0;
    }
    if (!zero && !last && usual.isEmpty()) {
      throw records.fault("its indices may count from 0 or from 1; say which with --index-base");
    }
    int base = zero ? 0 : last ? 1 : usual.getAsInt();
    records.note("indices from " + base);
    return base;
  }

  private IntList find(int end, String cell, int base, Place place) {
    Side side = sides[end];
    if (!side.names().isEmpty()) {
      IntList bearers = byName.get(end).get(Labels.normal(cell));
      if (bearers == null) {
        throw place.fault("no " + side.noun() + " is called " + Place.quote(cell));
      }
      return bearers;
    }
    long index = Kind.whole(cell) - base;
    if (index < 0 || index >= side.count()) {
      throw place.fault(
          Place.quote(cell)
              + " is no "
              + side.noun()
              + ": they have no names, and count from "
              + base
              + " to "
              + (side.count() - 1 + base));
    }
    return IntList.of((int) index);
  }
}
