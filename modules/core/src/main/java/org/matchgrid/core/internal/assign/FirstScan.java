package org.matchgrid.core.internal.assign;

import java.util.Arrays;
import org.matchgrid.core.internal.match.Vectors;

/** The prices and values of the first scan, which on tables of many ties prove an optimum. */
record FirstScan(double[] price, double[] best) {
  static FirstScan of(Book book) {
    double[] best = new double[book.rows];
    Arrays.setAll(best, book::best);
    return new FirstScan(book.prices.toArray(), best);
  }

  /** Returns whether every row has a column that was its best, and no dear column is left over. */
  boolean proves(Book book) {
    double least = Vectors.least(price);
    long dear = Arrays.stream(price).filter(each -> each > least).count();
    for (int i = 0; i < book.rows; i++) {
      if (book.mateWeight[i] - price[book.mate[i]] < best[i]) {
        return false;
      }
      dear -= price[book.mate[i]] > least ? 1 : 0;
    }
    return dear == 0;
  }
}
