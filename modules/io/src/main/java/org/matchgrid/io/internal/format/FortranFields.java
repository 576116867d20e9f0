package org.matchgrid.io.internal.format;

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
  private final Decimals decimals = new Decimals();
  private final double[] values;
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
    values = new double[format.perLine()];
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
    for (long passed = 0; passed < count; passed += format.perLine()) {
      lines.nextOf(passed, count, what);
    }
  }

  private void readLine() {
    String line = "";
    while (line.isBlank()) {
      if (!lines.next()) {
        lines.nextOf(taken, count, what);
      }
      line = lines.rest();
    }
    onLine = (int) Math.min(format.perLine(), count - taken);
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
        double value = decimals.parse(format.plain(line.substring(from, at)));
        boolean touches = at - from > format.width() && format.decimals() == 0;
        if (found == onLine || touches || Double.isNaN(value)) {
          return false;
        }
        values[found++] = value;
      }
      at++;
    }
    return found == onLine;
  }

  private void readFixed(String line) {
    for (int k = 0; k < onLine; k++) {
      int from = Math.min(line.length(), k * format.width());
      String field = line.substring(from, Math.min(line.length(), from + format.width())).strip();
      if (field.isEmpty()) {
        throw lines.fault(
            "the line has " + k + " of the " + onLine + " " + what + " that the header calls for");
      }
      values[k] = decimals.parse(format.plain(field));
      if (Double.isNaN(values[k])) {
        throw lines.fault("among the " + what + ", " + Decimals.whyNot(field));
      }
    }
  }
}
