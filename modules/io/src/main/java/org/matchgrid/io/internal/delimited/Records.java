package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.matchgrid.core.InputException;
import org.matchgrid.io.Purpose;
import org.matchgrid.io.ReadOptions;
import org.matchgrid.io.internal.cells.Row;
import org.matchgrid.io.internal.cells.Rows;
import org.matchgrid.io.internal.cells.Sample;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Place;

/** All records of a delimited text that is no matrix, for a caller that knows what they mean. */
public final class Records implements Place {
  private final Input input;
  private final ReadOptions options;
  private final Sample sample;
  private final List<Row> rows = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Reads a text that is in UTF-8. */
  public Records(Input input, ReadOptions options) throws IOException {
    this.input = input;
    this.options = options.withPurpose(Purpose.POINTS);
    sample = Sample.of(input, options);
    try (Rows cursor = sample.open(sample.topLine())) {
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        if (row.filledWidth() > 0) {
          rows.add(row);
        }
      }
      long comments = cursor.commentLines();
      if (comments > 0) {
        note(comments + (comments == 1 ? " comment line" : " comment lines") + " skipped");
      }
    }
  }

  /** Returns the records that are not all empty. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the number of cells that most records have. */
  public int width() {
    return sample.width();
  }

  /** Returns whether blanks part the cells, so that a name may have fallen apart. */
  public boolean isSpaced() {
    return sample.delimiter() == Rows.BLANKS;
  }

  /** Returns the numbers in some columns of some records, with one array for each column. */
  public double[][] numbers(List<Row> some, int... columns) {
    NumberStyle style = new NumberStyle(input, sample.delimiter(), options);
    for (Row row : some) {
      for (int column : columns) {
        style.observe(row.cell(column), row.line());
      }
    }
    style.settle(this::note);
    double[][] numbers = new double[columns.length][some.size()];
    for (int k = 0; k < some.size(); k++) {
      Place place = place(some.get(k));
      for (int c = 0; c < columns.length; c++) {
        numbers[c][k] = style.value(some.get(k), columns[c], this::note, place);
      }
    }
    return numbers;
  }

  /** Returns whether one of the numbers so far was whole and had to be rounded. */
  public boolean rounded() {
    return input.rounding().example().isPresent();
  }

  /** Adds a few words to the description. */
  public void note(String words) {
    notes.add(words);
  }

  /** Returns what was guessed or left out, in words. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the line of a record. */
  public Place place(Row row) {
    return sample.place(row);
  }

  @Override
  public InputException fault(String cause) {
    return input.fault(cause);
  }
}
