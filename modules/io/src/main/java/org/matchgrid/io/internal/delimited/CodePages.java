package org.matchgrid.io.internal.delimited;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.regex.Pattern;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;

/** Guesses the encoding of text that is not UTF-8 and does not say what it is. */
final class CodePages {
  /**
   * Western languages have few accents in a row; in other scripts, all letters are beyond ASCII.
   */
  private static final Pattern NOT_WESTERN =
      Pattern.compile(
          "[\\x80-\\xff]{4}|[\\x81\\x8d\\x8f\\x90\\x9d]|[\\x83\\x86-\\x89\\x98\\x9b][@-~\\x80-\\xff]");

  private static final Pattern UTF8_LETTER =
      Pattern.compile("[\\xc3-\\xc5][\\x80-\\xbf]|\\xe2[\\x80-\\xbf]{2}");

  private CodePages() {}

  /** Returns Windows-1252 if the text can be in it, as no other code page can be told by sight. */
  static Charset guess(Input input) throws IOException {
    try (Lines lines = new Lines(input)) {
      while (lines.next()) {
        String bytes = lines.rest();
        if (NOT_WESTERN.matcher(bytes).find()) {
          throw lines.fault(
              "the text is neither UTF-8 nor Western European; name its code page, as in --encoding windows-1251");
        }
        if (UTF8_LETTER.matcher(bytes).find()) {
          throw lines.fault(
              "this line is UTF-8 but another is not; mend the file, or choose with --encoding");
        }
      }
    }
    return Charset.forName("windows-1252");
  }
}
