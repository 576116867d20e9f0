package org.matchgrid.align.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.matchgrid.align.Alignment;
import org.matchgrid.align.CommonSubgraph;
import org.matchgrid.align.Network;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunReport;

/** The one implementation of {@link Alignment}. It owns the arrays that it is given. */
record AlignResult(Overlap overlap, Matching similarityMatching, int[] byPass, RunReport report)
    implements Alignment {
  @Override
  public int matched() {
    return Math.min(overlap.first().nodes(), overlap.second().nodes());
  }

  @Override
  public int[] partnerOfNode() {
    return overlap.partner().clone();
  }

  @Override
  public Map<String, String> pairs() {
    Map<String, String> pairs = new LinkedHashMap<>();
    int[] partner = overlap.partner();
    for (int node = 0; node < partner.length; node++) {
      if (partner[node] >= 0) {
        pairs.put(overlap.first().names().get(node), overlap.second().names().get(partner[node]));
      }
    }
    return Collections.unmodifiableMap(pairs);
  }

  @Override
  public int conservedEdges() {
    return overlap.conservedEdges();
  }

  @Override
  public double similarityRate() {
    return overlap.similarityRate();
  }

  @Override
  public double s3() {
    return overlap.s3();
  }

  @Override
  public Network conservedNetwork() {
    return overlap.conserved();
  }

  @Override
  public List<CommonSubgraph> commonSubgraphs() {
    return overlap.commonSubgraphs();
  }

  @Override
  public int[] conservedEdgesByPass() {
    return byPass.clone();
  }

  @Override
  public String toString() {
    return matched() + " pairs, " + conservedEdges() + " conserved edges";
  }
}
