package org.matchgrid.io.internal.format;

/**
 * The place and the spelling of one number on a line that Fortran wrote.
 *
 * @param start the first of its columns, from 0
 * @param decimals the digits after the point that a field without a point implies
 * @param scale the power of ten by which a field without an exponent is divided
 */
record FortranField(int start, int width, int decimals, int scale) {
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
