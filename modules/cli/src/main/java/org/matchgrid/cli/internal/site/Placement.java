package org.matchgrid.cli.internal.site;

import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import org.matchgrid.core.InputException;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** The options that say where a solve runs. */
public final class Placement {
  @Option(
      names = "--embedded",
      paramLabel = "N",
      arity = "0..1",
      preprocessor = MemberCount.class,
      description = "Run on N Hazelcast members (default: 1) started in this process.")
  private @Nullable Integer embedded;

  @Mixin private ClusterFlags cluster = new ClusterFlags();

  @Option(
      names = "--backups",
      paramLabel = "B",
      description = "On a grid, copies of each block (default: 1, or 0 when embedded).")
  private @Nullable Integer backups;

  @Option(
      names = "--core-limit",
      paramLabel = "N",
      description =
          "On a grid, the most entries that one member may gather; with 0 all the work stays on the members.")
  private @Nullable Long coreLimit;

  /** Returns the site that the options name. Hazelcast is loaded only if that is a grid. */
  public Site open() {
    boolean standing = cluster.given();
    if (standing && embedded != null) {
      throw new InputException("choose --embedded or --cluster, not both");
    }
    if (standing) {
      return GridSite.standing(cluster, backups, coreLimit);
    }
    return embedded == null ? new Site(coreLimit) : GridSite.embedded(embedded, backups, coreLimit);
  }

  /** Keeps a bare {@code --embedded} from taking the file that follows it for its number. */
  static final class MemberCount implements IParameterPreprocessor {
    @Override
    public boolean preprocess(
        Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> info) {
      boolean attached = "=".equals(info.get("separator"));
      if (!attached && (rest.isEmpty() || !rest.peek().matches("\\d+"))) {
        rest.push("1");
      }
      return false;
    }
  }
}
