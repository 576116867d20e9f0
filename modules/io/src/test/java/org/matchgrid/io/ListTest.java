package org.matchgrid.io;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.DenseMatrix;

class ListTest extends ReadingTestBase {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "worker,job,cost\nann,weld,4.5\nann,saw,0\nbo,weld,-1\n",
        "ann\tweld\t4,5\r\nann\tsaw\t0\r\nbo\tweld\t-1\r\nbo\tsaw\t\r\n",
        "cost;job;worker\n4,5;weld;ann\n0;saw;ann\n-1;weld;bo\n",
        "Shifts\n\nworker,job,cost,note\n ann ,weld,4.5,ok\nann,saw,0,ok\nbo,weld,-1,ok\n"
      })
  void readsNamedTripletsHoweverTheyAreSaved(String text) {
    assertReads("t.csv", text, COSTS, "2x2 ann,weld=4.5 ann,saw=0 bo,weld=-1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1,1,5\n1,2,6\n2,1,7\n2,2,8\n",
        "i j value\n0 0 5\n0 1 6\n1 0 7\n1 1 8\n",
        "1.0 1e+00 5\n1.0 2.0 6\n2.0 1.0 7\n2.0 2.0 8\n"
      })
  void countsIndicesFromZeroOnlyIfOneIsZero(String text) {
    assertReads("t.txt", text, COSTS, "2x2 0,0=5 0,1=6 1,0=7 1,1=8");
  }

  @Test
  void tellsANarrowTableFromTripletsOrAsks() {
    assertThat(read("t.csv", "9,4,7\n5,11,8\n3,6,2\n12,1,9\n", COSTS).matrix())
        .isInstanceOf(DenseMatrix.class);
    String either = "2,1,5\n1,2,3\n3,3,1\n1,1,2\n";
    assertRefused("t.csv", either, COSTS, "--format table");
    assertThat(read("t.csv", either, COSTS.withFormat(Format.TABLE)).matrix().rows()).isEqualTo(4);
    assertThat(read("t.csv", either, COSTS.withFormat(Format.TRIPLETS)).matrix().rows())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# a net\nb a\na c # late\n",
        "source,target\nb,a\na,c\n",
        "% x\nb\ta\n\na\tc",
        "b a {}\na c {}\n"
      })
  void givesBothSidesOfANetworkTheSameNames(String text) {
    assertReads("n.txt", text, NETWORK, "3x3 b,a=1 a,c=1");
    assertReads("n.txt", text, MATRIX, "3x3 b,a=1 a,c=1");
  }

  @Test
  void takesNumberedNodesAsNamesUnlessABaseIsGiven() {
    assertReads("n.el", "5 2\n2 3\n", NETWORK, "3x3 2,3=1 5,2=1");
    assertReads("n.el", "5 2\n2 3\n", NETWORK.withIndexBase(1), "5x5 1,2=1 4,1=1");
  }

  @Test
  void readsWeightsAsNetworkxWritesThem() {
    assertReads(
        "n.txt", "a b {'weight': 2.5}\nb a {'weight': 3, 'x': 1}\n", NETWORK, "2x2 a,b=2.5 b,a=3");
  }

  @Test
  void takesBothSpellingsOfAnAccentAsOneName() {
    assertReads("n.txt", "\u00e9 b\nb e\u0301\n", NETWORK, "2x2 \u00e9,b=1 b,\u00e9=1");
  }

  @Test
  void refusesTwoCostsForAPairUnlessToldWhichCounts() {
    String twice = "a,x,4\nb,x,1\na,x,3\n";
    assertRefused("t.csv", twice, COSTS, "line 3", "--repeats");
    assertReads("t.csv", twice, COSTS.withRepeats(Repeats.MIN), "2x1 a,x=3 b,x=1");
    assertReads("t.csv", twice, COSTS.withRepeats(Repeats.MAX), "2x1 a,x=4 b,x=1");
    assertReads("t.csv", twice, COSTS.withRepeats(Repeats.SUM), "2x1 a,x=7 b,x=1");
  }

  @Test
  void refusesSlipsThatWouldChangeTheMatrix() {
    assertRefused("t.csv", "a,weld,4\nb,WELD,1\n", COSTS, "WELD", "--row-names");
    assertRefused("t.csv", "a,x,about 4\na,y,1\nb,x,2\n", COSTS, "line 1", "about 4");
    assertRefused("t.csv", "worker,job,cost\na,x,$4\nb,y,\u20ac1\n", COSTS, "line 3");
    assertRefused("n.txt", "1 2\nn/a 3\n3 1\n", NETWORK, "line 2", "n/a");
    assertRefused("n.txt", "a b\nb c 2\nc a 3\n", NETWORK, "line 1", "2 cells");
    assertRefused("n.txt", "4 3\n1 2\n2 3\n3 4\n", NETWORK, "line 1", "--skip-lines");
  }
}
