package org.matchgrid.io.internal.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.matchgrid.io.internal.input.Place;

/**
 * A Fortran format that repeats one field, such as {@code (16I5)} or {@code (1P,3D24.15)}.
 *
 * @param width of a field, with any blanks that the format puts before it
 * @param decimals the digits after the point that a field without a point implies
 * @param scale the power of ten by which a field without an exponent is divided
 */
record FortranFormat(int perLine, int width, int decimals, int scale) {
  private static final Pattern SHAPE =
      Pattern.compile(
          "\\((?:(?<scale>-?\\d{1,2})P,?)?(?<count>\\d{1,4})?\\(?(?:(?<gap>\\d{1,2})X,)?(?:(?<inner>-?\\d{1,2})P,?)?"
              + "(?<letter>E[SN]?|[IDFG])(?<width>\\d{1,3})(?:\\.(?<decimals>\\d{1,3})(?:E\\d)?)?\\)?\\)");

  static FortranFormat parse(String text, Place place) {
    Matcher parts = SHAPE.matcher(text.replaceAll("\\s", "").toUpperCase(Locale.ROOT));
    if (!parts.matches() || number(parts, "count", 1) == 0 || number(parts, "width", 0) == 0) {
      throw place.fault("the Fortran format " + Place.quote(text) + " is not one repeated number");
    }
    boolean whole = parts.group("letter").equals("I");
    return new FortranFormat(
        number(parts, "count", 1),
        number(parts, "width", 0) + number(parts, "gap", 0),
        whole ? 0 : number(parts, "decimals", 0),
        whole ? 0 : number(parts, "scale", number(parts, "inner", 0)));
  }

  private static int number(Matcher parts, String name, int absent) {
    return parts.group(name) == null ? absent : Integer.parseInt(parts.group(name));
  }

  /** Spells a field as an ordinary number. Fortran may leave out the exponent's letter or sign. */
  String plain(String field) {
    String text = field.indexOf(' ') < 0 ? field : field.replace(" ", "");
    int exponent = 1;
    while (exponent < text.length() && "eEdD+-".indexOf(text.charAt(exponent)) < 0) {
      exponent++;
    }
    boolean hasExponent = exponent < text.length();
    String digits = hasExponent ? text.substring(0, exponent) : text;
    if (decimals > 0 && !digits.isEmpty() && digits.indexOf('.') < 0) {
      int sign = digits.startsWith("-") || digits.startsWith("+") ? 1 : 0;
      String padded = digits.substring(0, sign) + "0".repeat(decimals) + digits.substring(sign);
      int point = padded.length() - decimals;
      digits = padded.substring(0, point) + "." + padded.substring(point);
    } else if (hasExponent ? Character.isLetter(text.charAt(exponent)) : scale == 0) {
      return text;
    }
    if (!hasExponent) {
      return digits + "e" + -scale;
    }
    return digits
        + (Character.isLetter(text.charAt(exponent)) ? "" : "e")
        + text.substring(exponent);
  }
}
