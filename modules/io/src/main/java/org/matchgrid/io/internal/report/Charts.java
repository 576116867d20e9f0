package org.matchgrid.io.internal.report;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws curves and bars. Long series are thinned to what the figure's width can show. */
final class Charts {
  private static final int LEFT = 64;
  private static final int WIDTH = Svg.WIDTH - LEFT - 26;
  private static final int TOP = Svg.TOP + 22;
  private static final int BOTTOM = Svg.TOP + Svg.SIDE;
  private static final int MOST_LABELLED_BARS = 20;
  private static final int MOST_BARS = 128;
  private static final int MOST_DOTS = 60;

  private Charts() {}

  static void draw(Figure.Curve curve, Svg svg) {
    boolean log = curve.logScale();
    double[] values =
        Arrays.stream(curve.values()).map(value -> log ? Math.log10(value) : value).toArray();
    Axis up = valueAxis(Arrays.stream(values).filter(Double::isFinite).toArray(), log, svg);
    Axis along = Axis.over(0, Math.max(1, values.length - 1), true);
    for (int k = 0; k <= along.steps(); k++) {
      svg.label(
          LEFT + WIDTH * along.share(along.tick(k)),
          BOTTOM + 17,
          "middle",
          Numerals.brief(along.tick(k)));
    }
    svg.label(LEFT + WIDTH / 2.0, BOTTOM + 37, "middle", curve.stepLabel());
    svg.label(LEFT, TOP - 10, "start", curve.valueLabel());
    StringBuilder points = new StringBuilder();
    int stride = 1 + values.length / (2 * WIDTH);
    for (int k = 0; k < values.length; k++) {
      if (Double.isFinite(values[k]) && (k % stride == 0 || k == values.length - 1)) {
        double x = LEFT + WIDTH * along.share(k);
        double y = y(up, values[k]);
        points.append(String.format(Locale.ROOT, "%.1f,%.1f ", x, y));
        if (values.length <= MOST_DOTS) {
          svg.add("<circle cx='%.1f' cy='%.1f' r='2.5' fill='%s'/>", x, y, Svg.DATA);
        }
      }
    }
    svg.add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='1.8' stroke-linejoin='round'/>",
        points, Svg.DATA);
  }

  static void draw(Figure.Bars bars, Svg svg) {
    double[] values =
        Arrays.stream(bars.values()).map(value -> Double.isFinite(value) ? value : 0).toArray();
    if (values.length <= MOST_LABELLED_BARS) {
      drawLabelled(bars.labels(), values, svg);
    } else {
      drawMany(bars.labels(), values, svg);
    }
  }

  private static void drawLabelled(List<String> labels, double[] values, Svg svg) {
    int longest = labels.stream().mapToInt(String::length).max().orElse(0);
    double left = 30 + 6.5 * Math.min(longest, 24);
    double greatest = Arrays.stream(values).map(Math::abs).max().orElse(0);
    double pitch = Math.min(40, (double) Svg.SIDE / Math.max(1, values.length));
    for (int k = 0; k < values.length; k++) {
      double middle = Svg.TOP + pitch * (k + 0.5);
      double length = greatest == 0 ? 0 : Math.abs(values[k]) / greatest * (Svg.WIDTH - left - 80);
      svg.label(left - 8, middle + 4, "end", label(labels, k));
      svg.box(
          left, middle - 0.35 * pitch, length, 0.7 * pitch, values[k] < 0 ? Svg.ACCENT : Svg.DATA);
      svg.label(left + length + 6, middle + 4, "start", Numerals.brief(values[k]));
    }
  }

  private static void drawMany(List<String> labels, double[] values, Svg svg) {
    int group = (values.length + MOST_BARS - 1) / MOST_BARS;
    double[] tallest = new double[(values.length + group - 1) / group + 1];
    for (int k = 0; k < values.length; k++) {
      tallest[k / group] = Math.max(tallest[k / group], values[k]);
    }
    // The spare last place holds a zero, which keeps the axis starting there.
    Axis up = valueAxis(tallest, false, svg);
    double pitch = (double) WIDTH / (tallest.length - 1);
    for (int k = 0; k < tallest.length - 1; k++) {
      svg.box(
          LEFT + pitch * k, y(up, tallest[k]), 0.8 * pitch, BOTTOM - y(up, tallest[k]), Svg.DATA);
    }
    svg.label(LEFT, BOTTOM + 17, "start", label(labels, 0));
    svg.label(LEFT + WIDTH, BOTTOM + 17, "end", label(labels, values.length - 1));
    if (group > 1) {
      svg.label(LEFT + WIDTH / 2.0, BOTTOM + 37, "middle", "each bar is the largest of " + group);
    }
  }

  /** Draws the grid for finite values, which are exponents of ten on a logarithmic axis. */
  private static Axis valueAxis(double[] values, boolean log, Svg svg) {
    Axis axis =
        Axis.over(
            Arrays.stream(values).min().orElse(0), Arrays.stream(values).max().orElse(1), log);
    for (int k = 0; k <= axis.steps(); k++) {
      double y = y(axis, axis.tick(k));
      svg.line(LEFT, y, LEFT + WIDTH, y, Svg.RULE);
      svg.label(
          LEFT - 6,
          y + 4,
          "end",
          Numerals.brief(log ? Math.pow(10, axis.tick(k)) : axis.tick(k), 6));
    }
    return axis;
  }

  private static double y(Axis axis, double value) {
    return BOTTOM - (BOTTOM - TOP) * axis.share(value);
  }

  private static String label(List<String> labels, int index) {
    String label = index < labels.size() ? labels.get(index) : "";
    return label.length() > 24 ? label.substring(0, 23) + "\u2026" : label;
  }
}
