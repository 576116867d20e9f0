package org.matchgrid.cli.internal.cluster;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.matchgrid.cli.internal.output.ExitStatus;
import org.matchgrid.grid.ClusterException;
import org.matchgrid.grid.internal.node.MemberSettings;
import org.matchgrid.grid.internal.node.StandaloneMember;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The {@code member} command. */
@Command(
    name = "member",
    description = "Runs a member of a cluster until it is stopped.",
    footer = {
      "%nExample, once for each of the three ports:",
      "  matchgrid member --port 5701 --join 127.0.0.1:5701,127.0.0.1:5702,127.0.0.1:5703"
    })
public final class MemberCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--port", paramLabel = "P", description = "The port (default: 5701).")
  private @Nullable Integer port;

  @Option(
      names = "--join",
      paramLabel = "HOST:PORT",
      split = ",",
      description = "The members to join; best all of them, this one included.")
  private List<String> join = new ArrayList<>();

  @Option(
      names = "--bind",
      paramLabel = "ADDRESS",
      description =
          "An address, host name or pattern such as 10.0.1.* (default: 127.0.0.1). Keep it private.")
  private @Nullable String bind;

  @Option(
      names = "--cluster-name",
      paramLabel = "NAME",
      description = "The cluster's name (default: matchgrid).")
  private @Nullable String clusterName;

  @Option(
      names = "--min-members",
      paramLabel = "N",
      description = "Refuse to answer with fewer (default: most of three or more to join).")
  private @Nullable Integer fewestMembers;

  @Option(
      names = "--allow-upload",
      description = "Accept jars from clients, as Hazelcast's command line needs to submit a job.")
  private boolean allowUpload;

  @Option(
      names = "--config",
      paramLabel = "FILE",
      description = "A Hazelcast configuration in YAML or XML, which these options override.")
  private @Nullable Path config;

  @Option(names = "--verbose", description = "Log all that Hazelcast has to say.")
  private boolean verbose;

  /** The log manager forgets the level of a logger that nobody holds. */
  private final List<Logger> loggers = new ArrayList<>();

  @Override
  public Integer call() {
    if (!verbose && System.getProperty("java.util.logging.config.file") == null) {
      limit("com.hazelcast", Level.WARNING);
      // These warn of choices that are made on purpose, at every start.
      limit("com.hazelcast.instance.impl.HazelcastInstanceFactory", Level.SEVERE);
    }
    StandaloneMember member =
        new StandaloneMember(
            new MemberSettings(config, clusterName, port, bind, join, fewestMembers, allowUpload),
            this::log);
    Thread onSignal = new Thread(() -> stop(member), "matchgrid-stop");
    Runtime.getRuntime().addShutdownHook(onSignal);
    try {
      member.awaitStop();
    } catch (InterruptedException e) {
      // A signal: the hook is stopping the member, and ends the process when it has.
      return ExitStatus.DONE;
    }
    Runtime.getRuntime().removeShutdownHook(onSignal);
    throw new ClusterException("the member has stopped by itself; the log above says why");
  }

  private void limit(String name, Level level) {
    Logger logger = Logger.getLogger(name);
    logger.setLevel(level);
    loggers.add(logger);
  }

  /** A stop that was asked for is a success, though the JVM would report the signal. */
  private void stop(StandaloneMember member) {
    log("handing over to the other members");
    member.close();
    log("stopped");
    Runtime.getRuntime().halt(ExitStatus.DONE);
  }

  private void log(String line) {
    PrintWriter err = spec.commandLine().getErr();
    err.println(Instant.now().truncatedTo(ChronoUnit.SECONDS) + " " + line);
    err.flush();
  }
}
