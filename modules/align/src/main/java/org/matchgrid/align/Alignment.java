package org.matchgrid.align;

import java.util.List;
import java.util.Map;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Result;

/**
 * Pairs of a node of the first network and a node of the second. Every node of the smaller network
 * has a partner. Do not implement it.
 */
public interface Alignment extends Result {
  /** Returns the number of pairs. */
  int matched();

  /** Returns the partner of each node of the first network, or {@link Matching#UNMATCHED}. */
  int[] partnerOfNode();

  /** Returns the pairs by name, from the first network to the second, in the first one's order. */
  Map<String, String> pairs();

  /** Returns the number of edges of the first network whose ends have adjacent partners. */
  int conservedEdges();

  /** Returns the conserved edges over the edges of the network that has fewer; 0 without edges. */
  double similarityRate();

  /**
   * Returns the symmetric substructure score: the conserved edges over the edges that either
   * network has among the paired nodes, a conserved one counted once; 0 without such edges.
   */
  double s3();

  /** Returns the first network with its conserved edges alone. */
  Network conservedNetwork();

  /** Returns the connected pieces that the conserved edges form, those with most edges first. */
  List<CommonSubgraph> commonSubgraphs();

  /**
   * Returns the matching of the similarity, before any refinement. Its rows are the nodes of the
   * first network, and its objective is the total similarity, proved optimal or with a bound.
   */
  Matching similarityMatching();

  /** Returns the conserved edges before refinement, then those of the best after each pass. */
  int[] conservedEdgesByPass();
}
