package org.matchgrid.cli.internal.assign;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.matchgrid.cli.internal.assign.rules.Side;
import org.matchgrid.cli.internal.assign.study.Group;
import org.matchgrid.cli.internal.match.StoredMatchings;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Result;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.internal.model.Allotment;
import org.matchgrid.io.internal.report.StoredResult;

/**
 * A stored result to start from, and where the rows and columns of today's problem were in it.
 *
 * @param formerRows -1 for a row that is new; likewise the columns
 */
record Earlier(Result result, int[] formerRows, int[] formerColumns) {
  /** Finds rows and columns by their names where both have names, and else by their places. */
  static Earlier read(Path file, Problem problem) {
    StoredResult stored = StoredResult.read(file);
    if (!stored.text("task").endsWith("-cost")) {
      throw new InputException(
          file + ": this is a result of match; --warm-start needs one of assign");
    }
    int rows = (int) stored.number("rows");
    int columns = (int) stored.number("columns");
    Result result;
    if (StoredAllocation.isOne(stored)) {
      Allotment pairs = StoredAllocation.read(stored);
      Optional<String> fault = pairs.malformed();
      if (fault.isPresent()) {
        throw new InputException(file + ": " + fault.get());
      }
      result = pairs;
    } else {
      Matching pairs = StoredMatchings.start(stored, file);
      rows = pairs.rows();
      result = pairs;
    }
    return new Earlier(
        result,
        former(problem.rows(), stored, "rowNames", rows),
        former(problem.columns(), stored, "columnNames", columns));
  }

  private static int[] former(Side side, StoredResult stored, String field, int count) {
    List<String> names = stored.texts(field);
    if (names.isEmpty() || side.names().isEmpty()) {
      return IntStream.range(0, side.count()).map(k -> k < count ? k : -1).toArray();
    }
    if (names.size() != count) {
      throw stored.fault(
          field, "has " + names.size() + " names for " + Words.count(count, side.noun()));
    }
    Map<String, IntList> before = new Side(side.noun(), count, names, Map.of()).byName();
    int[] former = new int[side.count()];
    Arrays.fill(former, -1);
    side.byName()
        .forEach(
            (name, bearers) -> {
              IntList earlier = before.getOrDefault(name, IntList.of());
              for (int k = 0; k < Math.min(bearers.size(), earlier.size()); k++) {
                former[bearers.getInt(k)] = earlier.getInt(k);
              }
            });
    return former;
  }

  AssignOptions start(AssignOptions options, Group group) {
    return options.withWarmStart(
        result,
        Arrays.stream(group.rows()).map(row -> formerRows[row]).toArray(),
        Arrays.stream(group.columns()).map(column -> formerColumns[column]).toArray());
  }

  String describe() {
    return "a warm start, which has "
        + known(formerRows, "row")
        + " and "
        + known(formerColumns, "column");
  }

  private static String known(int[] former, String noun) {
    return Words.number(Arrays.stream(former).filter(index -> index >= 0).count())
        + " of the "
        + Words.count(former.length, noun);
  }
}
