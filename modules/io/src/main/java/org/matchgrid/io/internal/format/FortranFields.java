package org.matchgrid.io.internal.format;

import java.util.List;
import org.matchgrid.io.internal.input.Decimals;
import org.matchgrid.io.internal.input.Lines;

/**
 * A cursor over one section of a Harwell-Boeing file.
 *
 * <p>Fields may touch, so the format's columns count. But some programs write other widths than
 * they declare, so a line that blanks divide into just the right numbers is taken that way.
 */
final class FortranFields {
  private final Lines lines;
  private final FortranFormat format;
  private final String what;
  private final long count;
  private final Decimals decimals;
  private final double[] values;
  private List<FortranField> fields = List.of();
  private long taken;
  private int onLine;
  private int next;

  /**
   * Starts, on the next line, a section of {@code count} numbers that messages call {@code what}.
   */
  FortranFields(Lines lines, FortranFormat format, long count, String what) {
    this.lines = lines;
    this.format = format;
    this.count = count;
    this.what = what;
    decimals = new Decimals(lines.rounding());
    values = new double[Math.max(format.first().size(), format.later().size())];
  }

  double real() {
    if (next == onLine) {
      readLine();
    }
    taken++;
    return values[next++];
  }

  long whole(String name, long least, long most) {
    double value = real();
    if (value != Math.rint(value)) {
      throw lines.fault(name + " " + value + " is not a whole number");
    }
    if (value < least || value > most) {
      throw lines.fault(
          name + " " + (long) value + " is outside the range " + least + " to " + most);
    }
    return (long) value;
  }

  /** Moves past the whole section. */
  void skip() {
    for (long passed = 0; passed < count; passed += fieldsAfter(passed).size()) {
      lines.nextOf(passed, count, what);
    }
  }

  private List<FortranField> fieldsAfter(long passed) {
    return passed == 0 ? format.first() : format.later();
  }

  private void readLine() {
    String line = "";
    while (line.isBlank()) {
      if (!lines.next()) {
        lines.nextOf(taken, count, what);
      }
      line = lines.rest();
    }
    fields = fieldsAfter(taken);
    onLine = (int) Math.min(fields.size(), count - taken);
    next = 0;
    if (!readSeparated(line)) {
      readFixed(line);
    }
  }

  private boolean readSeparated(String line) {
    int found = 0;
    int at = 0;
    while (at < line.length()) {
      int from = at;
      while (at < line.length() && line.charAt(at) > ' ') {
        at++;
      }
      if (at > from) {
        if (found == onLine) {
          return false;
        }
        FortranField field = fields.get(found);
        boolean touches = at - from > field.width() && field.decimals() == 0;
        values[found] =
            touches ? Double.NaN : decimals.parse(field.plain(line.substring(from, at)));
        if (Double.isNaN(values[found++])) {
          return false;
        }
      }
      at++;
    }
    return found == onLine;
  }

  private void readFixed(String line) {
    for (int k = 0; k < onLine; k++) {
      FortranField place = fields.get(k);
      int from = Math.min(line.length(), place.start());
      String field = line.substring(from, Math.min(line.length(), from + place.width())).strip();
      if (field.isEmpty()) {
        throw lines.fault(
            "the line has " + k + " of the " + onLine + " " + what + " that the header calls for");
      }
      values[k] = decimals.parse(place.plain(field));
      if (Double.isNaN(values[k])) {
        throw lines.fault("among the " + what + ", " + Decimals.whyNot(field));
      }
    }
  }
}
