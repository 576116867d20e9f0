package org.matchgrid.grid;

import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.map.IMap;
import java.nio.file.Path;
import java.util.List;
import org.matchgrid.core.Engine;
import org.matchgrid.core.EntrySource;
import org.matchgrid.core.InputException;
import org.matchgrid.core.MatchOptions;
import org.matchgrid.core.Matching;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.core.assign.AssignOptions;
import org.matchgrid.core.assign.Costs;
import org.matchgrid.grid.internal.HazelcastGrid;

/**
 * A Hazelcast cluster as a place to keep matrices and to solve them. Pass it to {@link
 * RunOptions#withEngine} to run any solver there. Thread-safe. Do not implement it.
 *
 * <p>Members need Jet enabled and matchgrid on their class path. The grid touches only maps whose
 * names begin with {@code matchgrid.} and those given to an {@link #assignment}, never stops the
 * instance, and needs no closing. Every method throws {@link ClusterException} if the cluster
 * cannot do the work.
 */
public interface MatchGrid extends Engine {
  /** Returns the grid behind a member or a client that the caller owns. */
  static MatchGrid on(HazelcastInstance instance) {
    return new HazelcastGrid(instance);
  }

  /**
   * Returns this grid with another number of backups, 0 to 3, for what it loads from now on. The
   * default is 1, with which a solve survives the loss of any one member.
   */
  MatchGrid withBackups(int backups);

  /** Returns the matching with the largest product, its proof and its scaling. */
  default Matching match(EntrySource matrix) {
    return match(matrix, MatchOptions.defaults());
  }

  /** Returns the matching that the options ask for. */
  default Matching match(EntrySource matrix, MatchOptions options) {
    return match(matrix, options, RunOptions.defaults());
  }

  /**
   * Returns the matching that the options ask for, found on this grid. Unless the matrix is a
   * {@link GridMatrix} it is loaded first and freed afterwards.
   */
  default Matching match(EntrySource matrix, MatchOptions options, RunOptions run) {
    return Matchings.match(matrix, options, run.withEngine(this));
  }

  /**
   * Returns the assignment of one of the host's maps, the rows, to another, the columns. Give it
   * costs, and then solve it once or keep it live.
   */
  default <K, R, C> MapAssignment<K, R, C> assignment(IMap<K, R> rows, IMap<?, C> columns) {
    throw new UnsupportedOperationException("only the grid of MatchGrid.on assigns maps");
  }

  /** Starts the default match as a named Jet job. */
  default MatchJob submit(String jobName, EntrySource matrix) {
    return submit(jobName, matrix, MatchOptions.defaults());
  }

  /** Starts the match that the options ask for as a named Jet job. */
  default MatchJob submit(String jobName, EntrySource matrix, MatchOptions options) {
    return submit(jobName, matrix, options, RunOptions.defaults());
  }

  /**
   * Starts a match as a named Jet job, and returns once the matrix is in the cluster. The listener
   * hears of progress while somebody waits on the returned handle.
   *
   * @throws InputException if a job of that name is running
   */
  MatchJob submit(String jobName, EntrySource matrix, MatchOptions options, RunOptions run);

  /**
   * Starts an assignment as a named Jet job, and returns once the costs are in the cluster. Those
   * of {@link GridMatrix#costs} stay where they are, points go to one member, and of all others
   * each allowed pair is stored for as long as the job runs.
   *
   * @throws InputException if a job of that name is running, or the options are not one to one
   */
  MatchJob submit(String jobName, Costs costs, AssignOptions options, RunOptions run);

  /**
   * Returns a handle on the latest job that anybody submitted under a name.
   *
   * @throws InputException if there is none
   */
  MatchJob job(String jobName);

  /**
   * Streams a matrix into the cluster. It appears, and replaces one of the same name, only once it
   * is whole.
   */
  GridMatrix load(String name, EntrySource matrix);

  /**
   * Returns a stored matrix.
   *
   * @throws InputException if there is none of that name
   */
  GridMatrix matrix(String name);

  /** Returns the stored matrices in the order of their names. */
  List<GridMatrix> matrices();

  /**
   * Changes entries of a stored matrix, all or none, as one new version. The next match starts from
   * the matching and prices that were found for an earlier version.
   *
   * @param changes a matrix of the same size, or a larger one to whose size the stored one grows;
   *     its entries in the same place add up first
   */
  GridMatrix update(String name, EntrySource changes, UpdateMode mode);

  /** Removes a matrix and returns whether there was one. Solves under way still finish. */
  boolean drop(String name);

  /**
   * Writes stored matrices to a file of this process, which appears only once it is whole, and
   * returns them. Their versions, names of rows and columns and numbers of backups go with them.
   *
   * @param names of the matrices, or an empty list for all
   * @throws InputException if the file cannot be written
   */
  List<GridMatrix> save(Path file, List<String> names);

  /**
   * Loads matrices from a file of {@link #save}, and returns them. None appears before the whole
   * file has been read and checked.
   *
   * @param names of the matrices, or an empty list for all
   * @param replace whether they may replace stored matrices of the same names
   * @throws InputException if the file is damaged, lacks a name, or would replace without leave
   */
  List<GridMatrix> restore(Path file, List<String> names, boolean replace);
}
