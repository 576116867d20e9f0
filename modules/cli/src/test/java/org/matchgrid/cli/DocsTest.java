package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.core.testing.SharedData;

/** Keeps the manual true: its Java runs, its links lead somewhere, and each help has an example. */
class DocsTest {
  private static final Path ROOT = SharedData.root();
  private static final Pattern JAVA = Pattern.compile("(?ms)^```java\n(.*?)^```");
  private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)[^)]*\\)");
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir private Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  @Test
  void everyJavaSnippetCompilesAndRuns() throws IOException, InterruptedException {
    List<String> javac = new ArrayList<>(List.of("-cp", CLASS_PATH, "-d", folder.toString()));
    StringBuilder calls = new StringBuilder();
    for (Path page : pages()) {
      String stem = page.getFileName().toString().replaceAll("\\W", "_");
      for (var block : JAVA.matcher(Files.readString(page)).results().toList()) {
        javac.add(source(stem + block.start(), block.group(1)));
        calls.append(stem).append(block.start()).append(".main(arguments);\n");
      }
    }
    assertThat(calls).isNotEmpty();
    javac.add(source("Snippets", calls + "System.exit(0);"));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, javac.toArray(String[]::new));
    assertThat(status).as(messages.toString()).isZero();
    runSnippets();
  }

  private String source(String name, String snippet) {
    Map<Boolean, String> parts =
        snippet
            .lines()
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    String start = "class " + name + " { public static void main(String[] arguments)";
    String[] lines = {parts.get(true), start + " throws Exception {", parts.get(false), "}}"};
    return Cli.file(folder, name + ".java", lines).toString();
  }

  /** Snippets name files from the root of the checkout, and may write beside them. */
  private void runSnippets() throws IOException, InterruptedException {
    for (String name : List.of("docs", "config")) {
      Files.createSymbolicLink(folder.resolve(name), ROOT.resolve(name));
    }
    Path log = folder.resolve("log.txt");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:TieredStopAtLevel=1",
                "-Djava.util.concurrent.ForkJoinPool.common.parallelism=2",
                "-cp",
                folder + File.pathSeparator + CLASS_PATH,
                "Snippets")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(java.waitFor(2, TimeUnit.MINUTES)).as(Files.readString(log)).isTrue();
      assertThat(java.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      java.destroyForcibly();
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<Path> targets = new ArrayList<>();
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .forEach(link -> targets.add(page.resolveSibling(link.group(1))));
    }
    assertThat(targets).isNotEmpty();
    assertThat(targets.stream().filter(Files::notExists)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "match",
        "assign",
        "verify",
        "blocks",
        "pair-columns",
        "partition",
        "align",
        "dense-subgraph",
        "solve",
        "member",
        "grid",
        "completion"
      })
  void everyCommandHasHelpWithAnExample(String command) {
    assertThat(Cli.run(command, "--help").out())
        .containsSubsequence("Usage: matchgrid " + command, "Example", "matchgrid " + command);
  }

  @Test
  void helpListsACommandsOwnOptionsFirst() {
    assertThat(Cli.run("match", "--help").out())
        .containsSubsequence(
            "Options:",
            "--objective=",
            "Output:",
            "--json",
            "On a grid:",
            "--cluster=",
            "--format=");
  }

  @Test
  void completionKnowsTheCommandsAndTheirOptions() {
    assertThat(Cli.run("completion").out()).contains("pair-columns", "--objective", "--max-cost");
  }
}
