package org.matchgrid.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.InputException;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.SparseMatrix;
import org.matchgrid.core.testing.SimulatedGrid;

class AlignmentsTest {
  private static final AlignOptions DEFAULTS = AlignOptions.defaults();
  private static final AlignOptions PLAIN = DEFAULTS.withRefine(false);

  private final Random random = new Random(1);

  @Test
  void withoutRefinementThePairsAreProvedOptimalForThePowerIteration() {
    for (int trial = 0; trial < 30; trial++) {
      int most = trial < 24 ? 12 : 120;
      Network first = sparse(1 + random.nextInt(most));
      Network second = sparse(1 + random.nextInt(most));
      double[][] uniform = new double[first.nodes()][second.nodes()];
      for (double[] row : uniform) {
        Arrays.fill(row, 1.0 / first.nodes() / second.nodes());
      }
      Alignment alignment = Alignments.align(first, second, PLAIN.withIterations(6));
      assertValid(alignment, first, second);
      assertThat(alignment.partnerOfNode()).isEqualTo(alignment.similarityMatching().columnOfRow());
      assertProved(
          alignment.similarityMatching(), Networks.powerIteration(first, second, uniform, 0.8, 6));
    }
  }

  @Test
  void refinementOfTinyNetworksReachesTheOptimumOfBruteForce() {
    for (int trial = 0; trial < 60; trial++) {
      Network first = sparse(1 + random.nextInt(6));
      Network second = sparse(first.nodes() + random.nextInt(2));
      Alignment alignment = Alignments.align(first, second);
      assertValid(alignment, first, second);
      assertThat(alignment.conservedEdges())
          .isEqualTo(mostConserved(first, second, new int[first.nodes()], 0, 0));
    }
  }

  @Test
  void refinementRecoversANoisyCopyThatThePlainSimilarityMisses() {
    Network first = Networks.scaleFree(500, random);
    Network second = Networks.shuffled(first, 0.1, random);
    Alignment refined = Alignments.align(first, second);
    Alignment plain = Alignments.align(first, second, PLAIN);
    assertThat(Networks.correctness(plain)).isLessThan(0.3);
    assertThat(Networks.correctness(refined)).isGreaterThan(0.97);
    assertThat(refined.conservedEdgesByPass())
        .isSorted()
        .startsWith(plain.conservedEdges())
        .endsWith(refined.conservedEdges());
  }

  @Test
  void copiesOfSymmetricNetworksConserveEveryEdge() {
    Network.Builder ring = Network.builder();
    Network.Builder mesh = Network.builder();
    Network.Builder forest = Network.builder();
    for (int k = 0; k < 400; k++) {
      ring.addEdge("n" + k, "n" + (k + 1) % 400);
      mesh.addEdge("n" + k, "n" + (k % 20 < 19 ? k + 1 : k));
      mesh.addEdge("n" + k, "n" + (k < 380 ? k + 20 : k));
      forest.addEdge("n" + k, "n" + (k < 4 ? k : (k - 4) / 2));
    }
    for (Network network : List.of(ring.build(), mesh.build(), forest.build())) {
      Alignment alignment = Alignments.align(network, Networks.shuffled(network, 0, random));
      assertThat(alignment.conservedEdges()).isEqualTo(network.edges());
    }
  }

  @Test
  void unrelatedNetworksOfDifferentSizesAlignEitherWayRoundOnAnyThreads() {
    Network small = Networks.scaleFree(80, random);
    Network large = sparse(150);
    RunOptions run = RunOptions.defaults();
    Alignment forth = Alignments.align(small, large, DEFAULTS.withPasses(2), run.withThreads(1));
    Alignment back = Alignments.align(large, small, DEFAULTS.withPasses(2), run.withThreads(3));
    assertValid(back, large, small);
    assertThat(forth.conservedEdges()).isGreaterThan(2 * forth.conservedEdgesByPass()[0]);
    assertThat(back.s3()).isEqualTo(forth.s3());
    forth.pairs().forEach((from, to) -> assertThat(back.pairs()).containsEntry(to, from));
  }

  @Test
  void networksWithoutNodesOrEdgesAlign() {
    Network empty = Network.builder().build();
    Network lone = Networks.parse("a b c");
    assertThat(Alignments.align(empty, empty).pairs()).isEmpty();
    assertThat(Alignments.align(lone, empty).partnerOfNode()).containsExactly(-1, -1, -1);
    Alignment alignment = Alignments.align(lone, Networks.parse("x-y"));
    assertThat(alignment.pairs()).hasSize(2);
    assertThat(alignment.similarityRate()).isZero();
    assertThat(alignment.s3()).isZero();
    assertThat(alignment.commonSubgraphs()).isEmpty();
  }

  @Test
  void priorSettlesWhatTheEdgesLeaveOpen() {
    Network ring = Networks.parse("a-b b-c c-d d-e e-a p q r");
    Network copy = Networks.parse("A-B B-C C-D D-E E-A P Q");
    SparseMatrix prior =
        SparseMatrix.builder(8, 7).add(0, 3, 50).add(1, 2, 40).add(7, 5, 9).add(5, 6, 9).build();
    for (AlignOptions options : new AlignOptions[] {PLAIN, DEFAULTS}) {
      assertThat(Alignments.align(ring, copy, options.withPrior(prior)).partnerOfNode())
          .containsExactly(3, 2, 1, 0, 4, 6, -1, 5);
    }
  }

  @Test
  void optionsKeepTheirPriorThroughSerialisation() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(
          PLAIN.withAlpha(0).withPrior(SparseMatrix.builder(3, 3).add(1, 0, 1).build()));
    }
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    Network path = Networks.parse("a-b b-c");
    assertThat(Alignments.align(path, path, (AlignOptions) read).pairs()).containsEntry("b", "a");
  }

  @Test
  void alphaWeighsTheEdgesAgainstThePrior() {
    Network path = Networks.parse("a-b b-c");
    AlignOptions misled = DEFAULTS.withPrior(SparseMatrix.builder(3, 3).add(1, 0, 1).build());
    assertThat(Alignments.align(path, path, misled.withAlpha(0)).pairs()).containsEntry("b", "a");
    assertThat(Alignments.align(path, path, misled.withAlpha(0.5)).pairs()).containsEntry("b", "a");
    assertThat(Alignments.align(path, path, misled.withAlpha(0.8)).pairs()).containsEntry("b", "b");
    assertThat(Alignments.align(path, path, misled.withAlpha(1)).pairs()).containsEntry("b", "b");
  }

  @Test
  void aFewKnownPairsAlignNetworksTooNoisyToAlignWithoutThem() {
    Network first = Networks.random(600, 3000, random);
    Network second = Networks.shuffled(first, 0.4, random);
    SparseMatrix.Builder known = SparseMatrix.builder(600, 600);
    for (int node = 0; node < 60; node++) {
      known.add(node, second.names().indexOf(first.names().get(node)), 1);
    }
    AlignOptions once = DEFAULTS.withPasses(1);
    assertThat(Networks.correctness(Alignments.align(first, second, once))).isLessThan(0.5);
    assertThat(Networks.correctness(Alignments.align(first, second, once.withPrior(known.build()))))
        .isGreaterThan(0.9);
  }

  @Test
  void gridFindsTheSameSimilarityAlsoAfterAFault() {
    Network first = Networks.scaleFree(150, random);
    Network second = Networks.scaleFree(200, random);
    double optimum = Alignments.align(first, second, PLAIN).similarityMatching().objective();
    for (int fault : new int[] {-1, 4}) {
      RunOptions run = RunOptions.defaults().withEngine(new SimulatedGrid(3, 7, fault));
      Alignment alignment = Alignments.align(first, second, PLAIN, run);
      assertThat(alignment.similarityMatching().optimal()).isTrue();
      assertThat(alignment.similarityMatching().objective()).isCloseTo(optimum, within(1e-13));
      assertThat(alignment.report().supersteps()).isPositive();
    }
  }

  @Test
  void gapIsKeptAndItsBoundHolds() {
    Network first = Networks.scaleFree(300, random);
    Network second = Networks.scaleFree(300, random);
    double optimum = Alignments.align(first, second, PLAIN).similarityMatching().objective();
    Matching rough = Alignments.align(first, second, PLAIN.withGap(1e-3)).similarityMatching();
    assertThat(rough.optimal()).isFalse();
    assertThat(optimum).isBetween(rough.objective(), rough.bound());
    assertThat(rough.bound()).isLessThanOrEqualTo(rough.objective() * (1 + 1e-3));
  }

  @Test
  void timeLimitStillPairsEveryNode() {
    Network first = sparse(100);
    Network second = sparse(90);
    Alignment alignment =
        Alignments.align(
            first, second, DEFAULTS, RunOptions.defaults().withTimeLimit(Duration.ZERO));
    assertValid(alignment, first, second);
    assertThat(alignment.report().stoppedAtTimeLimit()).isTrue();
    assertThat(alignment.similarityMatching().optimal()).isFalse();
  }

  @Test
  void interruptionCancels() {
    Network network = sparse(50);
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Alignments.align(network, network))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }

  @Test
  void badPriorsAndOptionsAreRefused() {
    assertRefused(SparseMatrix.builder(2, 3), "2 by 3");
    assertRefused(SparseMatrix.builder(2, 2).add(0, 0, 0), "no positive score");
    assertRefused(SparseMatrix.builder(2, 2).add(1, 0, -1), "'b' and 'a'");
    assertThatThrownBy(() -> DEFAULTS.withAlpha(Double.NaN)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DEFAULTS.withGap(-1)).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> DEFAULTS.withPasses(0)).hasMessageContaining("from 1 to 20");
  }

  private static void assertRefused(SparseMatrix.Builder prior, String reason) {
    Network edge = Networks.parse("a-b");
    assertThatThrownBy(() -> Alignments.align(edge, edge, DEFAULTS.withPrior(prior.build())))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private Network sparse(int nodes) {
    return Networks.random(nodes, 2 * nodes, random);
  }

  private static void assertValid(Alignment alignment, Network first, Network second) {
    int[] partner = alignment.partnerOfNode();
    assertThat(partner).hasSize(first.nodes());
    assertThat(Arrays.stream(partner).filter(node -> node >= 0).toArray())
        .doesNotHaveDuplicates()
        .hasSize(Math.min(first.nodes(), second.nodes()));
    assertThat(alignment.conservedEdges()).isEqualTo(conserved(first, second, partner));
  }

  /** Feasible duals that add up to the pairs' total prove it the largest. */
  private static void assertProved(Matching matching, double[][] similarity) {
    Certificate proof = matching.certificate().orElseThrow();
    double[] u = proof.rowDuals();
    double[] v = proof.columnDuals();
    int[] partner = matching.columnOfRow();
    double total = 0;
    double excess = 0;
    for (int i = 0; i < u.length; i++) {
      total += partner[i] < 0 ? 0 : similarity[i][partner[i]];
      for (int j = 0; j < v.length; j++) {
        excess = Math.max(excess, similarity[i][j] - u[i] - v[j]);
      }
    }
    assertThat(excess).isLessThan(1e-13);
    assertThat(Arrays.stream(u.length > v.length ? u : v).min().orElseThrow()).isNotNegative();
    assertThat(Arrays.stream(u).sum() + Arrays.stream(v).sum()).isCloseTo(total, within(1e-12));
    assertThat(matching.objective()).isCloseTo(total, within(1e-12));
  }

  private static int conserved(Network first, Network second, int[] partner) {
    int ends = 0;
    for (int node = 0; node < partner.length; node++) {
      for (int other : first.neighbors(node)) {
        if (partner[node] >= 0
            && Arrays.binarySearch(second.neighbors(partner[node]), partner[other]) >= 0) {
          ends++;
        }
      }
    }
    return ends / 2;
  }

  private static int mostConserved(
      Network first, Network second, int[] partner, int node, int taken) {
    if (node == partner.length) {
      return conserved(first, second, partner);
    }
    int most = 0;
    for (int other = 0; other < second.nodes(); other++) {
      if ((taken & 1 << other) == 0) {
        partner[node] = other;
        most = Math.max(most, mostConserved(first, second, partner, node + 1, taken | 1 << other));
      }
    }
    return most;
  }
}
