package org.matchgrid.cli.internal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.matchgrid.core.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and what becomes of their failures. */
@Command(
    name = "matchgrid",
    description = "Exact, proved bipartite matching, from one laptop to a Hazelcast cluster.",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Commands {
  private Commands() {}

  private static Map<String, String> classes() {
    Map<String, String> classes = new LinkedHashMap<>();
    classes.put("match", "MatchCommand");
    classes.put("assign", "AssignCommand");
    classes.put("verify", "VerifyCommand");
    classes.put("blocks", "BlocksCommand");
    classes.put("pair-columns", "PairColumnsCommand");
    classes.put("partition", "PartitionCommand");
    classes.put("align", "AlignCommand");
    classes.put("dense-subgraph", "DenseSubgraphCommand");
    classes.put("solve", "SolveSystemCommand");
    classes.put("member", "MemberCommand");
    classes.put("grid", "GridCommand");
    return classes;
  }

  /** Runs a command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... arguments) {
    CommandLine line = parser(arguments.length == 0 ? "" : arguments[0]);
    line.setOut(out).setErr(err).setExpandAtFiles(false);
    line.setParameterExceptionHandler((e, ignored) -> misused(e, err));
    line.setExecutionExceptionHandler((e, command, parsed) -> failed(e, err));
    try {
      if (arguments.length == 0) {
        line.usage(err);
        return ExitStatus.BAD_INPUT;
      }
      return line.execute(arguments);
    } catch (OutOfMemoryError e) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      err.printf(
          "matchgrid: out of memory with a heap of %d MB; try JAVA_OPTS=-Xmx%dm, or --cluster%n",
          megabytes, 2 * megabytes);
      return ExitStatus.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reading a command's annotations takes time, so only the one that is asked for is loaded. */
  static CommandLine parser(String wanted) {
    CommandLine line = new CommandLine(new Commands());
    Map<String, String> classes = classes();
    for (Map.Entry<String, String> command : classes.entrySet()) {
      if (!classes.containsKey(wanted) || command.getKey().equals(wanted)) {
        try {
          line.addSubcommand(Class.forName("org.matchgrid.cli.internal." + command.getValue()));
        } catch (ClassNotFoundException e) {
          line.setUsageHelpWidth(100);
        }
      }
    }
    EnumConverter.register(line);
    return line;
  }

  private static int misused(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println("matchgrid: " + e.getMessage() + " (see '" + command + " --help')");
    UnmatchedArgumentException.printSuggestions(e, err);
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    int status = ExitStatus.INTERNAL_ERROR;
    if (e instanceof InputException || e instanceof UncheckedIOException) {
      status = ExitStatus.BAD_INPUT;
    } else if (e instanceof CancellationException) {
      status = ExitStatus.INTERRUPTED;
    } else if (e.getClass().getSimpleName().equals("ClusterException")) {
      status = ExitStatus.CLUSTER_FAILURE;
    }
    if (status == ExitStatus.INTERNAL_ERROR) {
      err.println("matchgrid: internal error; please report it with this trace");
      e.printStackTrace(err);
    } else {
      err.println("matchgrid: " + e.getMessage());
    }
    return status;
  }

  /** Reads the version from the jar's manifest. */
  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Commands.class.getPackage().getImplementationVersion();
      return new String[] {
        "matchgrid " + (version == null ? "(unpackaged)" : version),
        "Java " + System.getProperty("java.version")
      };
    }
  }
}
