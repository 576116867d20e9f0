package org.matchgrid.io.internal.report;

import java.util.Arrays;
import java.util.Locale;
import org.matchgrid.core.EntrySource;

/**
 * Draws where a matrix has entries. Colour shows the largest magnitude in a bin on a logarithmic
 * scale or, where all are alike, the number of entries.
 */
final class SpyPicture {
  private static final int SHADES = 24;

  /**
   * Light to dark with falling luminance, so that the order survives grey print and colour
   * blindness.
   */
  private static final int[] RAMP = {0xc9e5b4, 0x6fc3bc, 0x2b93bf, 0x2456a4, 0x0a1a52};

  private static final int EMPTY = 0xfafbfc;
  private static final int NARROWEST = 60;
  private static final int LEAST_GAP = 6;

  private final Svg svg;
  private final Bins bins = new Bins();
  private final double width;
  private final double height;
  private final double left;
  private final double top;

  static void draw(Figure.Spy spy, Svg svg) {
    SpyPicture picture = new SpyPicture(spy.matrix(), svg);
    picture.drawEntries();
    picture.drawLines(spy.rowLines(), true);
    picture.drawLines(spy.columnLines(), false);
  }

  private SpyPicture(EntrySource matrix, Svg svg) {
    this.svg = svg;
    matrix.sendTo(bins);
    double scale = (double) Svg.SIDE / Math.max(1, Math.max(bins.rows, bins.columns));
    width = Math.max(NARROWEST, bins.columns * scale);
    height = Math.max(NARROWEST, bins.rows * scale);
    left = (Svg.WIDTH - width) / 2;
    top = Svg.TOP + (Svg.SIDE - height) / 2;
  }

  private void drawEntries() {
    boolean byMagnitude = greatest(bins.largest) > 1.001 * least(bins.largest);
    double[] values = byMagnitude ? bins.largest : bins.count;
    double high = greatest(values);
    // A few tiny values must not squeeze all others into the darkest shades.
    double[] sorted = Arrays.stream(values).filter(value -> value > 0).sorted().toArray();
    double usual = sorted.length == 0 ? 0 : sorted[sorted.length / 32];
    double low =
        Math.max(usual < high / 10 ? usual : Math.max(least(values), high / 10), high * 1e-16);
    byte[] pixels = new byte[values.length];
    for (int bin = 0; bin < pixels.length; bin++) {
      double share =
          high > low ? Math.log(Math.max(values[bin], low) / low) / Math.log(high / low) : 0.8;
      pixels[bin] = (byte) (bins.count[bin] == 0 ? 0 : 1 + Math.round(share * (SHADES - 1)));
    }
    svg.add(
        "<image x='%.1f' y='%.1f' width='%.1f' height='%.1f' preserveAspectRatio='none'"
            + " style='image-rendering:pixelated' href='%s'/>",
        left, top, width, height, Png.dataUrl(bins.width, bins.height, pixels, palette()));
    svg.add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='none' stroke='%s'/>",
        left - 0.5, top - 0.5, width + 1, height + 1, Svg.RULE);
    String size =
        String.format(
            Locale.ROOT,
            "%,d \u00d7 %,d, %,d stored entries",
            bins.rows,
            bins.columns,
            bins.entries);
    svg.label(Svg.WIDTH / 2.0, Svg.TOP + Svg.SIDE + 19, "middle", size);
    if (high > low) {
      String meaning =
          !byMagnitude
              ? "entries in a square"
              : bins.areCoarse() ? "largest magnitude" : "magnitude";
      drawLegend(
          meaning,
          (low > least(values) ? "\u2264 " : "") + Numerals.brief(low),
          Numerals.brief(high));
    }
  }

  private void drawLegend(String meaning, String low, String high) {
    int y = Svg.TOP + Svg.SIDE + 30;
    int x = Svg.WIDTH / 2;
    int[] palette = palette();
    for (int shade = 0; shade < SHADES; shade++) {
      svg.box(x + 5 * shade, y, 5.5, 10, String.format(Locale.ROOT, "#%06x", palette[shade + 1]));
    }
    svg.label(x - 6, y + 9, "end", meaning + ":\u2002" + low);
    svg.label(x + 5 * SHADES + 6, y + 9, "start", high);
  }

  /** Leaves out lines that are so close to the last one that they would hide the entries. */
  private void drawLines(int[] positions, boolean horizontal) {
    int count = horizontal ? bins.rows : bins.columns;
    int[] sorted = Arrays.stream(positions).filter(at -> at > 0 && at < count).sorted().toArray();
    double scale = (horizontal ? height : width) / Math.max(1, count);
    svg.add("<g opacity='0.6'>");
    double drawn = Double.NEGATIVE_INFINITY;
    for (int k = 0; k < sorted.length; k++) {
      double at = sorted[k] * scale;
      double before = at - (k == 0 ? 0 : sorted[k - 1] * scale);
      double after = (k + 1 < sorted.length ? sorted[k + 1] : count) * scale - at;
      if (Math.max(before, after) >= LEAST_GAP && at - drawn >= 1) {
        drawn = at;
        if (horizontal) {
          svg.line(left, top + at, left + width, top + at, Svg.ACCENT);
        } else {
          svg.line(left + at, top, left + at, top + height, Svg.ACCENT);
        }
      }
    }
    svg.add("</g>");
  }

  private static int[] palette() {
    int[] palette = new int[SHADES + 1];
    palette[0] = EMPTY;
    for (int shade = 0; shade < SHADES; shade++) {
      double position = (double) shade / (SHADES - 1) * (RAMP.length - 1);
      int stop = Math.min((int) position, RAMP.length - 2);
      for (int shift = 0; shift < 24; shift += 8) {
        int from = (RAMP[stop] >> shift) & 0xff;
        int to = (RAMP[stop + 1] >> shift) & 0xff;
        palette[shade + 1] |= (int) Math.round(from + (to - from) * (position - stop)) << shift;
      }
    }
    return palette;
  }

  private static double least(double[] values) {
    return Arrays.stream(values).filter(value -> value > 0).min().orElse(0);
  }

  private static double greatest(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }
}
