package org.matchgrid.cli.internal.align;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.matchgrid.align.AlignOptions;
import org.matchgrid.align.Alignment;
import org.matchgrid.align.CommonSubgraph;
import org.matchgrid.align.Network;
import org.matchgrid.cli.internal.output.Words;
import org.matchgrid.core.EntrySink;
import org.matchgrid.core.Matching;
import org.matchgrid.io.internal.report.Figure;
import org.matchgrid.io.internal.report.Report;

/** Turns an alignment into a report. */
record AlignReport(Network first, Network second, Alignment alignment) {
  private static final int SUBGRAPHS_DRAWN = 12;

  Report fill(Report report, AlignOptions options) {
    addSize(report, "first", first);
    addSize(report, "second", second);
    report.field("alpha", options.alpha()).field("iterations", options.iterations());
    report.field("refined", options.refine());
    addSimilarity(report, alignment.similarityMatching());
    addMeasures(report);
    addSubgraphs(report, alignment.commonSubgraphs());
    List<List<Object>> pairs =
        alignment.pairs().entrySet().stream()
            .map(pair -> List.<Object>of(pair.getKey(), pair.getValue()))
            .toList();
    return report
        .array("pairs", pairs)
        .array("partnerOfNode", alignment.partnerOfNode())
        .withTable(() -> new Report.Table(List.of("first", "second"), pairs))
        .withMatrix(this::sendConservedEdges)
        .figure(() -> new Figure.Spy("Conserved edges", this::sendConservedEdges));
  }

  private static void addSize(Report report, String side, Network network) {
    report.field(side + "Nodes", network.nodes()).field(side + "Edges", network.edges());
    String edges = Words.count(network.edges(), "edge") + " without loops and repeats";
    report.line(side, Words.count(network.nodes(), "node") + ", " + edges);
  }

  private static void addSimilarity(Report report, Matching matching) {
    double missed = Math.max(0, matching.bound() - matching.objective());
    double gap = missed == 0 ? 0 : missed / Math.abs(matching.objective());
    report.field("similarity", matching.objective()).field("similarityBound", matching.bound());
    report.field("similarityOptimal", matching.optimal()).field("similarityGap", gap);
    String unproved = Double.isFinite(gap) ? "gap " + Words.percent(gap) : "no bound known";
    String total = "matched to a total of " + Words.decimal(matching.objective(), 8);
    report.line("similarity", total + ", " + (matching.optimal() ? "proved optimal" : unproved));
  }

  private void addMeasures(Report report) {
    int[] byPass = alignment.conservedEdgesByPass();
    report.field("matched", alignment.matched());
    report.field("conservedEdges", alignment.conservedEdges());
    report.field("similarityRate", alignment.similarityRate()).field("s3", alignment.s3());
    report.array("conservedEdgesByPass", byPass);
    String conserved = Words.count(alignment.conservedEdges(), "edge");
    if (byPass.length > 1) {
      conserved += " (" + Words.number(byPass[0]) + " before refinement)";
      double[] curve = Arrays.stream(byPass).asDoubleStream().toArray();
      report.figure(() -> new Figure.Curve("Refinement", "pass", "conserved edges", curve, false));
    }
    report.line("pairs", Words.number(alignment.matched())).line("conserved", conserved);
    String rate = "similarity rate " + Words.decimal(alignment.similarityRate(), 4);
    report.line("quality", rate + ", S3 " + Words.decimal(alignment.s3(), 4));
  }

  private void addSubgraphs(Report report, List<CommonSubgraph> subgraphs) {
    report.field("commonSubgraphCount", subgraphs.size());
    report.array("commonSubgraphs", subgraphs.stream().map(this::stored).toList());
    if (subgraphs.isEmpty()) {
      return;
    }
    report.line(
        "subgraphs",
        "%s in common, the largest with %s and %s"
            .formatted(
                Words.number(subgraphs.size()),
                Words.count(subgraphs.get(0).nodes().length, "node"),
                Words.count(subgraphs.get(0).edges(), "edge")));
    List<CommonSubgraph> drawn = subgraphs.subList(0, Math.min(SUBGRAPHS_DRAWN, subgraphs.size()));
    report.figure(
        () ->
            new Figure.Bars(
                "Edges of the largest common subgraphs",
                drawn.stream().map(piece -> Words.count(piece.nodes().length, "node")).toList(),
                drawn.stream().mapToDouble(CommonSubgraph::edges).toArray()));
  }

  private Map<String, Object> stored(CommonSubgraph subgraph) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("edges", subgraph.edges());
    fields.put("nodes", IntStream.of(subgraph.nodes()).mapToObj(first.names()::get).toList());
    return fields;
  }

  private void sendConservedEdges(EntrySink sink) {
    Network conserved = alignment.conservedNetwork();
    sink.start(conserved.nodes(), conserved.nodes(), 2L * conserved.edges());
    for (int node = 0; node < conserved.nodes(); node++) {
      for (int other : conserved.neighbors(node)) {
        sink.add(node, other, 1);
      }
    }
  }
}
