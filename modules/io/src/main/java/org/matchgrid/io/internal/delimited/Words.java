package org.matchgrid.io.internal.delimited;

import java.util.regex.Pattern;

/** What common words in a header say about their columns. */
enum Words {
  /** An end of an edge in a network. */
  NODE(
      "source|target|src|dst|dest|destination|from|to|tail|head|u|v|(from|to|src|dst|source|target) ?(node|n)? ?id"
          + "|(node|vertex|protein|gene|interactor|user|id|name) ?([12ab]|one|two)"),
  /** The row or the column of an entry. */
  SIDE(
      "i|j|rows?|cols?|columns?|(row|col|column) ?(index|id)|left|right"
          + "|(worker|agent|person|employee|student|user|job|task|project|item)( ?id)?"),
  /** The second of the two ends, wherever it stands. */
  SECOND(
      "j|cols?|columns?|right|v|(col|column|target|dst|dest|destination|to|job|task|project|item) ?(index|id)?"),
  /** The value of an entry. */
  VALUE("values?|val|weights?|costs?|score|data|distance|price|profit|similarity|rating"),
  /** What tells rows apart. */
  NAME("|#|id|.* id|index|name|label|no\\.?|nr\\.?|row|worker|agent|person|employee|unnamed: 0"),
  /** A sum of the other rows or columns. */
  TOTAL("(grand )?totals?:?|sum:?|summe|gesamt");

  private final Pattern pattern;

  Words(String words) {
    pattern = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
  }

  boolean has(String cell) {
    return cell.length() < 40 && pattern.matcher(cell.replace('_', ' ')).matches();
  }

  /** Returns whether a cell names an end of an edge or a side of an entry. */
  static boolean isEnd(String cell) {
    return NODE.has(cell) || SIDE.has(cell);
  }
}
