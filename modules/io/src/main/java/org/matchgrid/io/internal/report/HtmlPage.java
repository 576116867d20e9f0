package org.matchgrid.io.internal.report;

import java.util.Iterator;
import java.util.List;

/** A report as one page that has no script and loads nothing. */
final class HtmlPage {
  private static final String START =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy"
        content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      body { margin: 0; background: #f4f6f8; color: #1f2933; font: 15px/1.5 system-ui, sans-serif; }
      main { max-width: 960px; margin: 0 auto; padding: 28px 16px; }
      h1 { margin: 0 0 16px; font-size: 24px; }
      h1 span { color: #616e7c; font-weight: 400; }
      dl, figure { margin: 0; background: #fff; border: 1px solid #d9dee4; border-radius: 8px; }
      dl { display: grid; grid-template-columns: auto 1fr; gap: 6px 24px; padding: 16px 20px; }
      dt { color: #616e7c; }
      dd { margin: 0; overflow-wrap: anywhere; }
      section { display: grid; gap: 16px; margin-top: 16px;
        grid-template-columns: repeat(auto-fill, minmax(min(100%, 380px), 1fr)); }
      figure { overflow: hidden; break-inside: avoid; }
      svg { display: block; width: 100%; height: auto; }
      details { margin-top: 16px; background: #fff; border: 1px solid #d9dee4; border-radius: 8px; }
      summary { padding: 12px 20px; font-weight: 600; cursor: pointer; }
      details div { max-height: 32em; overflow: auto; }
      details p { margin: 0; padding: 8px 20px; color: #616e7c; }
      table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
      th { position: sticky; top: 0; background: #fff; color: #616e7c; font-weight: 400; }
      th, td { padding: 4px 20px; text-align: left; border-top: 1px solid #eef1f4; }
      .n { text-align: right; }
      @media print { details div { max-height: none; } }
      </style>
      """;

  /** A browser shows this many rows of a table at once, and the page stays small. */
  private static final int MOST_ROWS = 5000;

  private HtmlPage() {}

  static String of(Report report) {
    String command = Svg.escape(report.command());
    StringBuilder page = new StringBuilder(START);
    page.append("<title>matchgrid " + command + "</title>\n</head>\n<body>\n<main>\n");
    page.append("<h1><span>matchgrid</span> " + command + "</h1>\n<dl>\n");
    for (Report.Line line : report.lines().stream().filter(Report.Line::onPage).toList()) {
      page.append(
          "<dt>" + Svg.escape(line.label()) + "</dt><dd>" + Svg.escape(line.text()) + "</dd>\n");
    }
    page.append("</dl>\n<section>\n");
    for (Figure figure : report.figures()) {
      page.append("<figure>\n").append(Svg.image(List.of(Svg.of(figure)))).append("</figure>\n");
    }
    page.append("</section>\n");
    report.sections().forEach(section -> append(section, page));
    return page.append("</main>\n</body>\n</html>\n").toString();
  }

  private static void append(Report.Section section, StringBuilder page) {
    Iterator<List<Object>> rows = section.table().rows().iterator();
    if (!rows.hasNext()) {
      return;
    }
    page.append(
        "<details open><summary>" + Svg.escape(section.title()) + "</summary>\n<div><table>\n");
    for (int count = 0; count < MOST_ROWS && rows.hasNext(); count++) {
      List<Object> cells = rows.next();
      if (count == 0) {
        appendRow("th", section.table().header(), cells, page);
      }
      appendRow("td", cells, cells, page);
    }
    page.append("</table></div>\n");
    if (rows.hasNext()) {
      page.append(
          "<p>These are the first "
              + Numerals.brief(MOST_ROWS)
              + ". A .csv or .json result is complete.</p>\n");
    }
    page.append("</details>\n");
  }

  /** A cell is set to the right if its model is a number. */
  private static void appendRow(
      String tag, List<?> cells, List<Object> models, StringBuilder page) {
    page.append("<tr>");
    for (int k = 0; k < cells.size(); k++) {
      String text =
          cells.get(k) instanceof Number number
              ? Numerals.brief(number.doubleValue(), number instanceof Double ? 8 : 16)
              : cells.get(k).toString();
      page.append("<" + tag + (models.get(k) instanceof Number ? " class=\"n\">" : ">"));
      page.append(Svg.escape(text) + "</" + tag + ">");
    }
    page.append("</tr>\n");
  }
}
