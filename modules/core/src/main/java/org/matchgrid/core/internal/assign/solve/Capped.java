package org.matchgrid.core.internal.assign.solve;

import java.util.List;
import java.util.Optional;
import org.matchgrid.core.Certificate;
import org.matchgrid.core.Matching;
import org.matchgrid.core.RunReport;
import org.matchgrid.core.Scaling;
import org.matchgrid.core.Shortage;
import org.matchgrid.core.internal.assign.Goal;

/**
 * An assignment under a maximum cost, where an unassigned row is a choice and not a shortage. The
 * result cannot tell that from its proof: a table with no allowed pair has the same empty cover,
 * and does have a shortage.
 */
public record Capped(Matching result) implements Matching {
  /** Returns a result as users should see it for their goal. */
  public static Matching of(Matching result, Goal goal) {
    return goal.optional() ? new Capped(result) : result;
  }

  @Override
  public Optional<Shortage> shortage() {
    return Optional.empty();
  }

  @Override
  public int rows() {
    return result.rows();
  }

  @Override
  public int columns() {
    return result.columns();
  }

  @Override
  public long entries() {
    return result.entries();
  }

  @Override
  public int matched() {
    return result.matched();
  }

  @Override
  public int[] columnOfRow() {
    return result.columnOfRow();
  }

  @Override
  public int[] rowOfColumn() {
    return result.rowOfColumn();
  }

  @Override
  public double objective() {
    return result.objective();
  }

  @Override
  public boolean optimal() {
    return result.optimal();
  }

  @Override
  public double bound() {
    return result.bound();
  }

  @Override
  public Optional<Certificate> certificate() {
    return result.certificate();
  }

  @Override
  public Optional<Scaling> scaling() {
    return result.scaling();
  }

  @Override
  public List<String> notes() {
    return result.notes();
  }

  @Override
  public RunReport report() {
    return result.report();
  }

  @Override
  public String toString() {
    return result.toString();
  }
}
