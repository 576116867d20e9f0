package org.matchgrid.cli.internal.assign;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.matchgrid.cli.internal.assign.rules.Rules;
import org.matchgrid.core.assign.Allocation;
import org.matchgrid.io.internal.report.StoredResult;

/** What a result says of all its pairs, or of those of one group. */
record Totals(long entries, long matched, double objective, double bound, double gap) {
  static Totals of(Allocation part) {
    return new Totals(part.entries(), part.matched(), part.objective(), part.bound(), part.gap());
  }

  static Totals of(StoredResult stored) {
    return new Totals(
        (long) stored.number("entries"),
        (long) stored.number("matched"),
        stored.number("objective"),
        stored.number("bound"),
        stored.number("gap"));
  }

  /** Returns the totals of all groups. A bottleneck's objective is the worst of theirs. */
  static Totals sum(List<Totals> parts, Rules rules) {
    return new Totals(
        parts.stream().mapToLong(Totals::entries).sum(),
        parts.stream().mapToLong(Totals::matched).sum(),
        join(parts, Totals::objective, rules),
        join(parts, Totals::bound, rules),
        parts.stream().mapToDouble(Totals::gap).sum());
  }

  private static double join(List<Totals> parts, ToDoubleFunction<Totals> figure, Rules rules) {
    if (!rules.bottleneck() || parts.size() == 1) {
      return parts.stream().mapToDouble(figure).sum();
    }
    DoubleStream figures = parts.stream().filter(part -> part.matched > 0).mapToDouble(figure);
    return (rules.maximize() ? figures.min() : figures.max()).orElse(0);
  }

  /** Returns the fields of the JSON object. */
  Map<String, Object> fields() {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("entries", entries);
    fields.put("matched", matched);
    fields.put("objective", objective);
    fields.put("bound", bound);
    fields.put("gap", gap);
    return fields;
  }
}
