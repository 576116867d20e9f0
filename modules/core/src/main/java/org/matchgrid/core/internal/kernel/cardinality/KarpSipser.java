package org.matchgrid.core.internal.kernel.cardinality;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.matchgrid.core.internal.kernel.cardinality.Proposer.Ledger;
import org.matchgrid.core.internal.kernel.cardinality.Proposer.Side;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.runtime.Team;

/**
 * Karp and Sipser's start: a vertex with one free neighbour takes it, which never costs a pair, and
 * only when there is no such vertex do others choose. Linear time.
 *
 * <p>It works in rounds, and a choice is made by a scattered share of the vertices at once. In a
 * round the rows and the columns count degrees and propose on different threads. Each thread then
 * accepts the same proposals in a ledger of its own, so that nothing else passes between them.
 */
public final class KarpSipser {
  /** The vertices choose in this many shares. */
  private static final int SHARES = 32;

  /** Vertices below which a round stays on one thread. */
  private static final int GRAIN = 1 << 4;

  private final Team team;
  private final Control control;
  private final int vertices;
  private final Ledger[] ledgers;

  /** Those of the rows at even places, those of the columns at odd ones. */
  private final Proposer[] proposers;

  private KarpSipser(Graph graph, Pairs pairs, int parts, Team team, Control control) {
    this.team = team;
    this.control = control;
    int rows = graph.byRows().rows();
    int columns = graph.byRows().columns();
    vertices = Math.max(rows, columns);
    Side[] sides = {
      new Side(0, graph.byRows(), pairs.columnOfRow(), new int[rows]),
      new Side(1, graph.byColumns(), pairs.rowOfColumn(), new int[columns])
    };
    ledgers = new Ledger[Math.min(control.threads(), 2 * parts)];
    proposers = new Proposer[2 * parts];
    forLedgers(true, k -> ledgers[k] = new Ledger(rows, columns));
    team.forParts(
        true,
        k ->
            proposers[k] =
                new Proposer(
                    sides[k % 2], sides[1 - k % 2], ledgers[k % ledgers.length], k / 2, parts));
  }

  /**
   * Fills a matching that has no pairs.
   *
   * @param repeatable whether to use two threads at most, so that every run gives the same pairs
   */
  public static void fill(Graph graph, Pairs pairs, boolean repeatable, Control control) {
    int wanted = Math.min(control.threads() / 2, graph.byRows().entries() >> 16);
    int parts = repeatable ? 1 : Math.max(1, wanted);
    Team.lead(2 * parts, control, team -> new KarpSipser(graph, pairs, parts, team, control).run());
  }

  private void run() {
    round(vertices, Proposer::countDegrees);
    for (int next = 0; !control.shouldStop(); ) {
      if (ledgers[0].newPairs() > 0) {
        round(ledgers[0].newPairs(), Proposer::lowerDegrees);
      } else if (next < SHARES) {
        int share = next++;
        round(vertices / SHARES, proposer -> proposer.choose(share, SHARES));
      } else {
        return;
      }
    }
  }

  private void round(int size, Consumer<Proposer> work) {
    team.forParts(size >= GRAIN, k -> work.accept(proposers[k]));
    forLedgers(size >= GRAIN, k -> ledgers[k].accept(proposers));
  }

  private void forLedgers(boolean shared, IntConsumer work) {
    team.forParts(
        shared,
        k -> {
          if (k < ledgers.length) {
            work.accept(k);
          }
        });
  }
}
