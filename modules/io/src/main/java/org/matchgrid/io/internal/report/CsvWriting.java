package org.matchgrid.io.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.regex.Pattern;

/** Writes a table as CSV in UTF-8, in which no name can act as a spreadsheet formula. */
final class CsvWriting {
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|\\s*+[=+\\-@\uff1d\uff0b\uff0d\uff20]");
  private static final Pattern NUMBER = Pattern.compile("-\\d++(\\.\\d++)?");

  private CsvWriting() {}

  static void write(Report.Table table, OutputStream out) throws IOException {
    CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(new Quoting()).build(out);
    csv.writeRecord(texts(table.header()));
    for (List<Object> row : table.rows()) {
      csv.writeRecord(texts(row));
    }
    csv.flush();
  }

  private static String[] texts(List<?> cells) {
    String[] texts = new String[cells.size()];
    for (int k = 0; k < texts.length; k++) {
      texts[k] = text(cells.get(k));
    }
    return texts;
  }

  private static String text(Object cell) {
    if (cell instanceof Double number) {
      return number.isNaN() ? "" : Numerals.exact(number);
    }
    String text = cell.toString();
    boolean formula =
        cell instanceof String
            && FORMULA.matcher(text).lookingAt()
            && !NUMBER.matcher(text).matches();
    return formula ? "'" + text : text;
  }

  /** A spreadsheet may split at semicolons or tabs too, and then take the rest for a formula. */
  private static final class Quoting implements QuoteStrategy {
    @Override
    public boolean quoteValue(int line, int field, String value) {
      return value.indexOf(';') >= 0 || value.indexOf('\t') >= 0;
    }
  }
}
