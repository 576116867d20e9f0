package org.matchgrid.io.internal.report;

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
      </style>
      """;

  private HtmlPage() {}

  static String of(Report report) {
    String command = Svg.escape(report.command());
    StringBuilder page = new StringBuilder(START);
    page.append("<title>matchgrid " + command + "</title>\n</head>\n<body>\n<main>\n");
    page.append("<h1><span>matchgrid</span> " + command + "</h1>\n<dl>\n");
    for (Report.Line line : report.lines()) {
      page.append(
          "<dt>" + Svg.escape(line.label()) + "</dt><dd>" + Svg.escape(line.text()) + "</dd>\n");
    }
    page.append("</dl>\n<section>\n");
    for (Figure figure : report.figures()) {
      page.append("<figure>\n").append(Svg.image(List.of(Svg.of(figure)))).append("</figure>\n");
    }
    return page.append("</section>\n</main>\n</body>\n</html>\n").toString();
  }
}
