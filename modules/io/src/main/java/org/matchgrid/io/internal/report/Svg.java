package org.matchgrid.io.internal.report;

import java.util.List;
import java.util.Locale;
import org.matchgrid.io.internal.input.Place;

/** One figure as it is drawn. All figures have the same size, and need no style sheet. */
final class Svg {
  static final int WIDTH = 460;
  static final int HEIGHT = 500;

  /** The square in which a figure draws its data; titles, axes and legends go around it. */
  static final int SIDE = 400;

  static final int TOP = 40;
  static final String INK = "#1f2933";
  static final String FAINT = "#616e7c";
  static final String RULE = "#d9dee4";
  static final String DATA = "#2563a8";
  static final String ACCENT = "#d9480f";

  private final StringBuilder body = new StringBuilder();
  private final String title;

  private Svg(String title) {
    this.title = title;
  }

  /** Draws a figure. */
  static Svg of(Figure figure) {
    Svg svg = new Svg(figure.title());
    int size = Math.max(9, Math.min(15, 780 / Math.max(1, figure.title().length())));
    svg.add(
        "<text x='%d' y='24' font-size='%d' font-weight='600' text-anchor='middle' fill='%s'>%s</text>",
        WIDTH / 2, size, INK, escape(figure.title()));
    if (figure instanceof Figure.Spy spy) {
      SpyPicture.draw(spy, svg);
    } else if (figure instanceof Figure.Curve curve) {
      Charts.draw(curve, svg);
    } else if (figure instanceof Figure.Bars bars) {
      Charts.draw(bars, svg);
    } else if (figure instanceof Figure.Plane plane) {
      new PlanePicture(plane, svg).draw();
    }
    return svg;
  }

  /** Returns one SVG image with figures side by side, at most three to a row. */
  static String image(List<Svg> figures) {
    int across = figures.size() == 4 ? 2 : Math.min(3, figures.size());
    int down = (figures.size() + across - 1) / across;
    Svg all = new Svg(String.join("; ", figures.stream().map(figure -> figure.title).toList()));
    all.add(
        "<svg xmlns='http://www.w3.org/2000/svg' role='img' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d'"
            + " font-family='system-ui, Helvetica, Arial, sans-serif' font-size='11'>",
        across * WIDTH, down * HEIGHT);
    all.add("<title>%s</title><rect width='100%%' height='100%%' fill='#fff'/>", escape(all.title));
    for (int k = 0; k < figures.size(); k++) {
      all.add(
          "<g transform='translate(%d %d)'>%n%s</g>",
          k % across * WIDTH, k / across * HEIGHT, figures.get(k).body);
    }
    return all.body + "</svg>\n";
  }

  /** Makes text safe in HTML and XML, inside an element or an attribute. */
  static String escape(String text) {
    return Place.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  /** Adds markup; text among the arguments must be escaped. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for one line.
  void add(String format, Object... arguments) {
    body.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  /** Adds a label whose start, middle or end is at a point. */
  void label(double x, double y, String anchor, String text) {
    add(
        "<text x='%.1f' y='%.1f' text-anchor='%s' fill='%s'>%s</text>",
        x, y, anchor, FAINT, escape(text));
  }

  void line(double x1, double y1, double x2, double y2, String colour) {
    add("<path d='M%.1f %.1fL%.1f %.1f' stroke='%s'/>", x1, y1, x2, y2, colour);
  }

  void box(double x, double y, double width, double height, String colour) {
    add(
        "<rect x='%.1f' y='%.1f' width='%.1f' height='%.1f' fill='%s'/>",
        x, y, width, height, colour);
  }
}
