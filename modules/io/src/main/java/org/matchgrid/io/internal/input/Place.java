package org.matchgrid.io.internal.input;

import java.util.List;
import org.matchgrid.core.InputException;

/** Where a reader stands in a file. */
@FunctionalInterface
public interface Place {
  /** Returns an exception that names this place and the cause. */
  InputException fault(String cause);

  /** Returns a line of a file as a place. */
  static Place line(String file, long line) {
    return cause -> new InputException(file + ", line " + line + ": " + cause);
  }

  /** Quotes a piece of a file so that it fits a one-line message and cannot steer a terminal. */
  static String quote(String text) {
    return '"' + printable(text.length() > 40 ? text.substring(0, 37) + "..." : text) + '"';
  }

  /** Lists the first few of some things. */
  static String some(List<String> things) {
    int shown = Math.min(things.size(), 6);
    return String.join(", ", things.subList(0, shown)) + (things.size() > shown ? " and more" : "");
  }

  /** Replaces line ends and other control characters. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int k = 0; k < characters.length; k++) {
      if (Character.isISOControl(characters[k])) {
        characters[k] = Character.isWhitespace(characters[k]) ? ' ' : '?';
      }
    }
    return new String(characters);
  }
}
