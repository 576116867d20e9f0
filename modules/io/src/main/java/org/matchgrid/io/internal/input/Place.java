package org.matchgrid.io.internal.input;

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
