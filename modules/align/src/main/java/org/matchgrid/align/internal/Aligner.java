package org.matchgrid.align.internal;

import org.jspecify.annotations.Nullable;
import org.matchgrid.align.AlignOptions;
import org.matchgrid.align.Alignment;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.internal.model.MatchResult;
import org.matchgrid.core.internal.model.Pairs;
import org.matchgrid.core.internal.model.RunCosts;
import org.matchgrid.core.internal.runtime.Control;
import org.matchgrid.core.internal.sparse.RowBlock;

/** One alignment: similarity, matching, refinement. It puts the smaller network in the rows. */
public final class Aligner {
  /** The most pairs of nodes whose similarity is matched exactly unless the user sets a gap. */
  private static final double MOST_EXACT_CELLS = 1e8;

  private static final double DEFAULT_GAP = 1e-3;

  private final AlignOptions options;
  private final Control control;
  private final boolean swapped;
  private final Graph rows;
  private final Graph columns;
  private final @Nullable RowBlock prior;

  private Aligner(Graph first, Graph second, AlignOptions options, RunOptions run) {
    this.options = options;
    control = new Control(run);
    swapped = first.nodes() > second.nodes();
    rows = swapped ? second : first;
    columns = swapped ? first : second;
    RowBlock scores = options.prior().map(p -> Prior.normalized(p, first, second)).orElse(null);
    prior = swapped && scores != null ? scores.transposed() : scores;
  }

  /** Aligns two networks. */
  public static Alignment align(Graph first, Graph second, AlignOptions options, RunOptions run) {
    Aligner aligner = new Aligner(first, second, options, run);
    MatchResult matching = aligner.matchSimilarity();
    Refinement refinement = aligner.refine(matching.columnOfRow());
    Overlap overlap = Overlap.of(first, second, aligner.oriented(refinement.best()).columnOfRow());
    return new AlignResult(
        overlap,
        aligner.oriented(matching),
        refinement.conservedByPass(),
        aligner.costs(matching.report()));
  }

  private MatchResult matchSimilarity() {
    LowRank start =
        prior == null
            ? LowRank.uniform(rows.nodes(), columns.nodes())
            : LowRank.leading(prior, options.priorComponents(), control);
    LowRank similarity =
        Nsd.similarity(rows, columns, start, options.alpha(), options.iterations(), control);
    boolean small = (double) rows.nodes() * columns.nodes() <= MOST_EXACT_CELLS;
    return SimilarityMatching.solve(
        similarity, options.gap().orElse(small ? 0 : DEFAULT_GAP), matchingShare());
  }

  /** Under a time limit, refinement is kept half of what is left: it gains more than late bids. */
  private RunOptions matchingShare() {
    RunOptions run = control.remaining();
    return run.timeLimit()
        .filter(left -> options.refine())
        .map(left -> run.withTimeLimit(left.dividedBy(2)))
        .orElse(run);
  }

  private Refinement refine(int[] columnOfRow) {
    Score score =
        prior == null
            ? Score.edges(rows, columns)
            : Score.blend(rows, columns, prior, options.alpha());
    Refinement refinement = new Refinement(score, columnOfRow, control);
    if (options.refine()) {
      refinement.run(options.passes());
    }
    return refinement;
  }

  private Pairs oriented(int[] columnOfRow) {
    Pairs pairs = Pairs.of(columnOfRow, columns.nodes());
    return swapped ? pairs.transposed() : pairs;
  }

  private MatchResult oriented(MatchResult matching) {
    return swapped ? matching.transposed() : matching;
  }

  private RunCosts costs(RunCosts matching) {
    RunCosts all = control.costs();
    return new RunCosts(
        all.stoppedAtTimeLimit() || matching.stoppedAtTimeLimit(),
        all.solveSeconds() - matching.loadSeconds(),
        matching.loadSeconds(),
        matching.supersteps(),
        matching.coreEntries(),
        matching.bytesSent());
  }
}
