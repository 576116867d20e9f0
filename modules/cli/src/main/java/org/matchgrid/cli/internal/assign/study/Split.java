package org.matchgrid.cli.internal.assign.study;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.io.internal.input.Place;
import org.matchgrid.io.internal.read.Labels;

/** The two sides of one table, which the two values of a column tell apart. */
record Split(Roster rows, Roster columns, String words) {
  private static final Pattern YES =
      Pattern.compile("(?i)1|t|true|y|yes|treat(ed|ment)?|case|exposed");

  /** Returns the heading in COLUMN or COLUMN=VALUE. */
  static String heading(String option) {
    return option.split("=", 2)[0];
  }

  /** The rows are those with the value that is given, that means yes, or that is rarer. */
  static Split of(Roster table, String option) {
    int column = table.column(heading(option), "--split");
    Map<String, Integer> counts = new LinkedHashMap<>();
    String[] keys = table.keys(column);
    for (String key : keys) {
      counts.merge(key, 1, Integer::sum);
    }
    String listed = Place.some(counts.keySet().stream().map(Place::quote).toList());
    String heading = table.headings().get(column);
    String value;
    if (option.contains("=")) {
      value = Labels.normal(option.split("=", 2)[1]);
      if (!counts.containsKey(value)) {
        throw table
            .file()
            .fault(
                "--split asks for "
                    + Place.quote(value)
                    + ", but "
                    + Place.quote(heading)
                    + " has the values "
                    + listed);
      }
    } else if (counts.size() != 2) {
      throw table
          .file()
          .fault(
              "--split needs a column with two values, but "
                  + Place.quote(heading)
                  + " has "
                  + counts.size()
                  + (counts.size() > 2
                      ? " ("
                          + listed
                          + "); choose that of the rows with --split "
                          + Place.printable(heading)
                          + "=VALUE"
                      : ""));
    } else {
      value =
          Collections.min(
              counts.keySet(),
              Comparator.comparing((String each) -> !YES.matcher(each).matches())
                  .thenComparing(counts::get));
    }
    IntList with = new IntArrayList();
    IntList without = new IntArrayList();
    for (int k = 0; k < keys.length; k++) {
      (keys[k].equals(value) ? with : without).add(k);
    }
    Roster rows = table.only(with);
    Roster columns = table.only(without);
    return new Split(
        rows,
        columns,
        Words.count(rows.rows().size(), "row")
            + " where "
            + heading
            + " is "
            + value
            + ", and "
            + Words.count(columns.rows().size(), "column")
            + " where it is not");
  }
}
