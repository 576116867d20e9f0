package org.matchgrid.io.internal.format;

import java.util.Locale;
import java.util.Optional;
import org.matchgrid.io.Symmetry;
import org.matchgrid.io.internal.input.Input;
import org.matchgrid.io.internal.input.Lines;
import org.matchgrid.io.internal.input.Place;

/** The first line of a Matrix Market file. */
record Banner(Subject subject, boolean array, Field field, Symmetry symmetry) {
  /** What the file holds. */
  enum Subject {
    MATRIX,
    VECTOR,
    /** The weights of rows or columns follow the entries, as Mondriaan writes them. */
    WEIGHTED_MATRIX
  }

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

  /** Returns the banner that a file without one implies by its first two lines, if it has none. */
  static Optional<Banner> implied(Input input) {
    Lines lines = Lines.ofHead(input);
    if (find(Lines.ofHead(input)) || !lines.nextData()) {
      return Optional.empty();
    }
    int sizes = TextFormats.countWholeNumbers(lines);
    int fields = 0;
    for (boolean more = lines.nextData(); more && lines.hasField(); lines.word()) {
      fields++;
    }
    if (sizes == 2 && fields == 1) {
      return Optional.of(new Banner(Subject.MATRIX, true, Field.REAL, Symmetry.GENERAL));
    }
    if (sizes != 3 || fields < 2 || fields > 3) {
      return Optional.empty();
    }
    Field field = fields == 2 ? Field.PATTERN : Field.REAL;
    return Optional.of(new Banner(Subject.MATRIX, false, field, Symmetry.GENERAL));
  }

  static Banner read(Lines lines) {
    if (!find(lines)) {
      throw lines.fault(
          "a Matrix Market file starts with a banner such as"
              + " \"%%MatrixMarket matrix coordinate real general\"; for other text, give its --format");
    }
    String word = lower(lines.word());
    Subject subject =
        switch (word) {
          case "matrix" -> Subject.MATRIX;
          case "vector" -> Subject.VECTOR;
          case "weightedmatrix" -> Subject.WEIGHTED_MATRIX;
          default -> throw lines.fault(unknown(word, "matrix, vector or weightedmatrix"));
        };
    boolean array = isSecond(lines, "coordinate", "array");
    word = lower(lines.word());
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
    return new Banner(subject, array, field, symmetry);
  }

  boolean vector() {
    return subject == Subject.VECTOR;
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
