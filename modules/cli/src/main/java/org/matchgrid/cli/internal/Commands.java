package org.matchgrid.cli.internal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.matchgrid.cli.internal.align.AlignCommand;
import org.matchgrid.cli.internal.assign.AssignCommand;
import org.matchgrid.cli.internal.cluster.GridCommand;
import org.matchgrid.cli.internal.cluster.MemberCommand;
import org.matchgrid.cli.internal.linear.DenseSubgraphCommand;
import org.matchgrid.cli.internal.linear.SolveSystemCommand;
import org.matchgrid.cli.internal.match.BlocksCommand;
import org.matchgrid.cli.internal.match.MatchCommand;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.cli.internal.partition.PairColumnsCommand;
import org.matchgrid.cli.internal.partition.PartitionCommand;
import org.matchgrid.cli.internal.run.EnumConverter;
import org.matchgrid.cli.internal.verify.VerifyCommand;
import org.matchgrid.core.InputException;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.io.internal.input.Place;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The list of commands, and what becomes of their failures. */
@Command(
    name = "matchgrid",
    description = "Exact, proved bipartite matching, from one laptop to a Hazelcast cluster.",
    footer = {"%nExample:", "  matchgrid match docs/examples/circuit.mtx"},
    mixinStandardHelpOptions = true,
    versionProvider = Commands.Version.class,
    sortOptions = false,
    abbreviateSynopsis = true,
    commandListHeading = "%nCommands:%n",
    usageHelpWidth = 100,
    scope = ScopeType.INHERIT)
public final class Commands {
  private Commands() {}

  private static Map<String, Class<?>> classes() {
    Map<String, Class<?>> classes = new LinkedHashMap<>();
    classes.put("match", MatchCommand.class);
    classes.put("assign", AssignCommand.class);
    classes.put("verify", VerifyCommand.class);
    classes.put("blocks", BlocksCommand.class);
    classes.put("pair-columns", PairColumnsCommand.class);
    classes.put("partition", PartitionCommand.class);
    classes.put("align", AlignCommand.class);
    classes.put("dense-subgraph", DenseSubgraphCommand.class);
    classes.put("solve", SolveSystemCommand.class);
    classes.put("member", MemberCommand.class);
    classes.put("grid", GridCommand.class);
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
  private static CommandLine parser(String wanted) {
    CommandLine line = new CommandLine(new Commands());
    Map<String, Class<?>> classes = classes();
    if (classes.containsKey(wanted)) {
      line.addSubcommand(classes.get(wanted));
    } else {
      classes.values().forEach(line::addSubcommand);
      line.addSubcommand(CompletionCommand.class).addSubcommand(HelpCommand.class);
    }
    EnumConverter.register(line);
    Map<String, IHelpSectionRenderer> sections = new HashMap<>(line.getHelpSectionMap());
    sections.put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new OptionSections());
    line.setHelpSectionMap(sections);
    return line;
  }

  private static int misused(ParameterException e, PrintWriter err) {
    String command = e.getCommandLine().getCommandSpec().qualifiedName();
    err.println("matchgrid: " + e.getMessage() + " (see '" + command + " --help')");
    UnmatchedArgumentException.printSuggestions(e, err);
    return ExitStatus.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err) {
    if (e instanceof InvalidPathException path) {
      // Java cannot pass a name beyond ASCII to the system in the C locale, as containers have it.
      err.println(
          "matchgrid: "
              + Place.printable(path.getInput())
              + ": this is no valid file name here; if it has accents, set LC_ALL=C.UTF-8");
      return ExitStatus.BAD_INPUT;
    }
    int status = ExitStatus.INTERNAL_ERROR;
    if (e instanceof InputException || e instanceof UncheckedIOException) {
      status = ExitStatus.BAD_INPUT;
    } else if (e instanceof CancellationException) {
      status = ExitStatus.INTERRUPTED;
    } else if (e instanceof ClusterException) {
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
