package org.matchgrid.io.internal.layout;

import java.util.regex.Pattern;

/**
 * What common words in a header say about their columns. They only weigh in where the structure of
 * a file allows several readings; a file with other words is read by its structure, or asked about.
 */
public enum Headings {
  /** An end of an edge in a network. */
  NODE(
      "source|target|src|dst|dest|destination|from|to|tail|head|u|v|(from|to|src|dst|source|target) ?(node|n)? ?id"
          + "|(node|vertex|protein|gene|interactor|user|id|name) ?([12ab]|one|two)"),
  /** The row or the column of an entry. */
  SIDE(
      "i|j|rows?|cols?|columns?|(row|col|column) ?(index|id)|left|right|var[12]|level [01]|variable"
          + "|(worker|agent|person|employee|student|user|job|task|project|item)( ?id)?"),
  /** The index of an entry's row or column. */
  POSITION("[ij]|(rows?|cols?|columns?) ?(index)?"),
  /** The second of the two ends, wherever it stands. */
  SECOND(
      "j|cols?|columns?|right|v|(col|column|target|dst|dest|destination|to|job|task|project|item) ?(index|id)?"),
  /** The value of an entry. */
  VALUE("values?|val|weights?|costs?|score|data|distance|price|profit|similarity|rating|freq"),
  /** What programs call a column of row labels that has no name. */
  INDEX("|#|unnamed: \\d+(\\.\\d+)?|\\.\\.\\.1|index|row ?labels|row\\.?names?"),
  /** An identifier, wherever it stands. */
  ID("id|.*[ .-](id|no|nr|code)\\.?|(?-i:.*[a-z]I[Dd])"),
  /** What often tells rows apart. */
  NAME("name|label|no\\.?|nr\\.?|row|worker|agent|person|employee"),
  /** A coordinate, however regular its numbers are. */
  AXIS("[xyz]|lat|latitude|lon|lng|long|longitude|easting|northing"),
  /** A sum of the other rows or columns. */
  TOTAL("(grand )?totals?:?|sum:?|all|summe|gesamt(ergebnis|summe)?|totaal|totale|total g.n.ral"),
  /** How many pairs a row or a column may have. */
  CAPACITY("(max(imum)? )?(capacity|capacities|supply|demand|quota|seats|slots)");

  private final Pattern pattern;

  Headings(String words) {
    pattern = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  /** Returns whether a cell is one of these words. */
  public boolean has(String cell) {
    return cell.length() < 40 && pattern.matcher(cell.replace('_', ' ')).matches();
  }

  /** Returns whether a cell names an end of an edge or a side of an entry. */
  static boolean isEnd(String cell) {
    return NODE.has(cell) || SIDE.has(cell);
  }

  /** Returns whether a cell says that labels stand under it. */
  public static boolean isLabel(String cell) {
    return INDEX.has(cell) || ID.has(cell) || NAME.has(cell);
  }
}
