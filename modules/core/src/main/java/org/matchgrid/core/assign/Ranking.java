package org.matchgrid.core.assign;

import java.util.List;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Result;

/** The best assignments of a problem, in order. Do not implement it. */
public interface Ranking extends Result {
  /**
   * Returns different assignments, the best first; fewer than were asked for if no more exist, time
   * ran out or the next total overflows. Only the first has a certificate. All have as many pairs
   * as possible, except under a maximum cost, where their order counts that cost for each pair that
   * they lack.
   */
  List<Matching> assignments();
}
