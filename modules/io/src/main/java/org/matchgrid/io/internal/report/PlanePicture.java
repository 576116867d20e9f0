package org.matchgrid.io.internal.report;

import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.matchgrid.core.DenseMatrix;

/** Draws points and their pairs. Of a large problem, it draws an even sample. */
final class PlanePicture {
  private static final int LEFT = 56;
  private static final int SIZE = 380;
  private static final int BOTTOM = Svg.TOP + 14 + SIZE;
  private static final int MOST = 1500;

  /** Both axes have one scale, so that distances are true, unless their spans differ by more. */
  private static final double LIKE_SPANS = 8;

  private final Figure.Plane plane;
  private final Svg svg;
  private final Axis along;
  private final Axis up;
  private final double radius;

  PlanePicture(Figure.Plane plane, Svg svg) {
    this.plane = plane;
    this.svg = svg;
    DoubleSummaryStatistics xs = range(0);
    DoubleSummaryStatistics ys = range(1);
    double wide = xs.getMax() - xs.getMin();
    double high = ys.getMax() - ys.getMin();
    boolean alike = Math.max(wide, high) <= LIKE_SPANS * Math.min(wide, high);
    Axis x =
        Axis.over(xs.getMin(), alike ? xs.getMin() + Math.max(wide, high) : xs.getMax(), false);
    Axis y =
        Axis.over(ys.getMin(), alike ? ys.getMin() + Math.max(wide, high) : ys.getMax(), false);
    int steps = Math.max(x.steps(), y.steps());
    along = alike ? new Axis(x.low(), x.step(), steps) : x;
    up = alike ? new Axis(y.low(), y.step(), steps) : y;
    radius = plane.left().rows() + plane.right().rows() > 200 ? 1.5 : 3.5;
  }

  private DoubleSummaryStatistics range(int axis) {
    return Stream.of(plane.left(), plane.right())
        .flatMapToDouble(
            side -> IntStream.range(0, side.rows()).mapToDouble(k -> side.get(k, axis)))
        .summaryStatistics();
  }

  void draw() {
    for (int k = 0; k <= along.steps(); k++) {
      double x = LEFT + SIZE * along.share(along.tick(k));
      svg.line(x, BOTTOM - SIZE, x, BOTTOM, Svg.RULE);
      svg.label(x, BOTTOM + 15, "middle", Numerals.brief(along.tick(k), 6));
    }
    for (int k = 0; k <= up.steps(); k++) {
      double y = BOTTOM - SIZE * up.share(up.tick(k));
      svg.line(LEFT, y, LEFT + SIZE, y, Svg.RULE);
      svg.label(LEFT - 6, y + 4, "end", Numerals.brief(up.tick(k), 6));
    }
    svg.label(LEFT + SIZE / 2.0, BOTTOM + 31, "middle", plane.axes().get(0));
    svg.label(LEFT, BOTTOM - SIZE - 8, "start", plane.axes().get(1));
    int[] from = plane.pairLeft();
    int[] to = plane.pairRight();
    int stride =
        1 + Math.max(from.length, Math.max(plane.left().rows(), plane.right().rows())) / MOST;
    BitSet lefts = new BitSet();
    BitSet rights = new BitSet();
    for (int k = 0; k < from.length; k += stride) {
      svg.line(
          x(plane.left(), from[k]),
          y(plane.left(), from[k]),
          x(plane.right(), to[k]),
          y(plane.right(), to[k]),
          Svg.FAINT);
      lefts.set(from[k]);
      rights.set(to[k]);
    }
    drawSide(plane.right(), to, rights, stride, Svg.ACCENT);
    drawSide(plane.left(), from, lefts, stride, Svg.DATA);
    int legend = BOTTOM + 50;
    dot(LEFT, legend - 4, 3.5, Svg.DATA, true);
    svg.label(LEFT + 8, legend, "start", "rows");
    dot(LEFT + 56, legend - 4, 3.5, Svg.ACCENT, true);
    svg.label(LEFT + 64, legend, "start", "columns");
    dot(LEFT + 132, legend - 4, 3.5, Svg.FAINT, false);
    svg.label(LEFT + 140, legend, "start", "unassigned");
    if (stride > 1) {
      svg.label(LEFT + SIZE, legend, "end", "one in " + stride + " is shown");
    }
  }

  private void drawSide(DenseMatrix side, int[] ends, BitSet shown, int stride, String colour) {
    BitSet paired = new BitSet();
    IntStream.of(ends).forEach(paired::set);
    int alone = 0;
    for (int k = 0; k < side.rows(); k++) {
      if (paired.get(k) ? shown.get(k) : alone++ % stride == 0) {
        dot(x(side, k), y(side, k), radius, colour, paired.get(k));
      }
    }
  }

  private void dot(double x, double y, double size, String colour, boolean filled) {
    svg.add(
        "<circle cx='%.1f' cy='%.1f' r='%.1f' stroke='%s' fill='%s'/>",
        x, y, size, colour, filled ? colour : "none");
  }

  private double x(DenseMatrix side, int point) {
    return LEFT + SIZE * along.share(side.get(point, 0));
  }

  private double y(DenseMatrix side, int point) {
    return BOTTOM - SIZE * up.share(side.get(point, 1));
  }
}
