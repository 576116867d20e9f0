package org.matchgrid.io.internal.workbook;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Kind;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/**
 * The cells of a sheet as comma-separated text, from the first column that has any. Numbers are
 * written as they are stored, not as they are shown, and text stands in quotes.
 */
final class SheetText {
  /** A sheet may span this many cells for each that is filled, and a million more. */
  private static final int SPARSEST = 1000;

  private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|\\[[^\\]]*+\\]|[\\\\_*].");

  private final Sheet sheet;
  private final String title;
  private final boolean decimalCommas;
  private final Map<String, Boolean> dateFormats = new HashMap<>();
  private int firstRow = Integer.MAX_VALUE;
  private int lastRow;
  private int firstColumn = Integer.MAX_VALUE;
  private int lastColumn;
  private long filled;
  private long hiddenRows;
  private long numbers;

  /** Whether any formula has a result. Only then can an empty one be the empty text. */
  private boolean calculated;

  /** Finds the extent of a sheet. */
  SheetText(Sheet sheet, Input workbook, ReadOptions options) throws IOException {
    this.sheet = sheet;
    title = workbook.name() + ":" + Place.printable(sheet.getName());
    decimalCommas = options.decimalMark().orElse('.') == ',';
    try (Stream<Row> rows = sheet.openStream()) {
      rows.forEachOrdered(this::measure);
    }
  }

  private void measure(Row row) {
    long before = filled;
    for (int column = 0; column < row.getCellCount(); column++) {
      Cell cell = row.getCell(column);
      if (cell != null && (cell.getType() == CellType.FORMULA || !cell.getText().isEmpty())) {
        filled++;
        numbers +=
            cell.getType() == CellType.FORMULA || Kind.of(cell.getText()) == Kind.NUMBER ? 1 : 0;
        calculated |= cell.getType() == CellType.FORMULA && cell.getValue() != null;
        firstColumn = Math.min(firstColumn, column);
        lastColumn = Math.max(lastColumn, column);
      }
    }
    if (filled > before) {
      if (row.getRowNum() <= lastRow) {
        throw new InputException(title + ": the sheet is damaged: its rows are out of order");
      }
      firstRow = Math.min(firstRow, row.getRowNum());
      lastRow = row.getRowNum();
      hiddenRows += row.isHidden() ? 1 : 0;
    }
  }

  String name() {
    return sheet.getName();
  }

  /** Returns what messages call the sheet. */
  String title() {
    return title;
  }

  boolean isEmpty() {
    return filled == 0;
  }

  /** Returns whether it is one column of words, as a sheet of explanations is. */
  boolean isProse() {
    return numbers == 0 && firstColumn == lastColumn;
  }

  /** Returns what the user may not expect. */
  List<String> remarks() {
    List<String> remarks = new ArrayList<>();
    if (firstColumn > 0) {
      remarks.add("columns counted from the sheet's column " + (firstColumn + 1));
    }
    if (hiddenRows > 0) {
      remarks.add(hiddenRows + (hiddenRows == 1 ? " hidden row" : " hidden rows") + " included");
    }
    return remarks;
  }

  void writeTo(Writer out) throws IOException {
    if ((double) lastRow * (lastColumn - firstColumn + 1) > 1e6 + (double) SPARSEST * filled) {
      throw Place.line(title, lastRow)
          .fault(
              "the sheet's few cells reach this far and to column "
                  + (lastColumn + 1)
                  + "; is one astray?");
    }
    try (Stream<Row> rows = sheet.openStream()) {
      int line = 1;
      for (Iterator<Row> each = rows.iterator(); each.hasNext() && line <= lastRow; ) {
        Row row = each.next();
        for (; line <= Math.min(row.getRowNum(), lastRow); line++) {
          for (int column = firstColumn; line >= firstRow && column <= lastColumn; column++) {
            Cell cell =
                line == row.getRowNum() && column < row.getCellCount() ? row.getCell(column) : null;
            out.write(column > firstColumn ? "," : "");
            out.write(cell == null ? "" : spell(cell, line));
          }
          out.write('\n');
        }
      }
    }
  }

  private String spell(Cell cell, int line) {
    Object value = cell.getValue();
    if (value == null
        && cell.getType() == CellType.FORMULA
        && (cell.getRawValue() == null || !calculated)) {
      throw Place.line(title, line)
          .fault(
              "the formula in "
                  + cell.getAddress()
                  + " has no stored result; open the workbook in a spreadsheet and save it");
    }
    if (value instanceof BigDecimal number) {
      if (isDate(cell.getDataFormatString()) && number.signum() > 0 && number.doubleValue() < 3e6) {
        return quoted(date(cell));
      }
      String digits = cell.getRawValue().strip();
      return decimalCommas ? quoted(digits.replace('.', ',')) : digits;
    }
    return value == null ? "" : quoted(value.toString());
  }

  private boolean isDate(@Nullable String format) {
    return format != null
        && dateFormats.computeIfAbsent(
            format, code -> LITERAL.matcher(code).replaceAll("").matches("(?is).*(y|d|mmm).*"));
  }

  private static String date(Cell cell) {
    LocalDateTime time = cell.asDate();
    return time.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? time.toLocalDate().toString()
        : time.toString();
  }

  /** Each row must stay one line, so that messages have the sheet's row numbers. */
  private static String quoted(String text) {
    return '"' + Place.printable(text).replace("\"", "\"\"") + '"';
  }
}
