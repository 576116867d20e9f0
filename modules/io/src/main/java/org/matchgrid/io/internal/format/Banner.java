package org.matchgrid.io.internal.format;

import java.util.Locale;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;

/** The first line of a Matrix Market file. */
record Banner(boolean vector, boolean array, Field field, Symmetry symmetry) {
  /** What follows the indices of an entry. */
  enum Field {
    REAL("the value"),
    INTEGER("the value"),
    COMPLEX("the imaginary part"),
    PATTERN("the column, but the banner says that there are no values");

    final String lastPart;

    Field(String lastPart) {
      this.lastPart = lastPart;
    }
  }

  /** Moves to the banner, past blank lines and comments, and returns whether there is one. */
  static boolean find(Lines lines) {
    while (lines.next()) {
      boolean comment = !lines.hasField();
      String word = lower(lines.word());
      if (word.equals("%%") || word.equals("%")) {
        word += lower(lines.word());
      }
      if (word.equals("%%matrixmarket") || word.equals("%matrixmarket")) {
        return true;
      }
      if (!comment) {
        return false;
      }
    }
    return false;
  }

  static Banner read(Lines lines) {
    if (!find(lines)) {
      throw lines.fault(
          "a Matrix Market file starts with a banner such as"
              + " \"%%MatrixMarket matrix coordinate real general\"");
    }
    boolean vector = isSecond(lines, "matrix", "vector");
    boolean array = isSecond(lines, "coordinate", "array");
    String word = lower(lines.word());
    Field field =
        switch (word) {
          case "real", "double" -> Field.REAL;
          case "integer", "unsigned-integer" -> Field.INTEGER;
          case "complex" -> Field.COMPLEX;
          case "pattern" -> Field.PATTERN;
          default -> throw lines.fault(unknown(word, "real, integer, complex or pattern"));
        };
    word = lower(lines.word());
    Symmetry symmetry =
        switch (word) {
          case "general", "unsymmetric", "" -> Symmetry.GENERAL;
          case "symmetric" -> Symmetry.SYMMETRIC;
          case "skew-symmetric" -> Symmetry.SKEW_SYMMETRIC;
          case "hermitian" -> Symmetry.HERMITIAN;
          default ->
              throw lines.fault(unknown(word, "general, symmetric, skew-symmetric or hermitian"));
        };
    if (array && field == Field.PATTERN) {
      throw lines.fault("the banner says array and pattern, but an array needs values");
    }
    return new Banner(vector, array, field, symmetry);
  }

  String describe() {
    return "Matrix Market "
        + (array ? "array " : "coordinate ")
        + lower(field.name() + " " + symmetry.name().replace('_', '-'));
  }

  private static boolean isSecond(Lines lines, String first, String second) {
    String word = lower(lines.word());
    if (!word.equals(first) && !word.equals(second)) {
      throw lines.fault(unknown(word, first + " or " + second));
    }
    return word.equals(second);
  }

  private static String unknown(String word, String known) {
    return "the banner has " + Place.quote(word) + " where it needs " + known;
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
