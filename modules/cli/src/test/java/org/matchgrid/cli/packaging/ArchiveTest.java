package org.matchgrid.cli.packaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.matchgrid.cli.packaging.Shell.ROOT;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matchgrid.cli.Main;

/** The distribution and its launchers, unpacked under a path with a space. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
  @TempDir static Path folder;
  private static Path target;
  private static Path home;

  /** Stages jars that point to the test's class path, as tests run before the build packs any. */
  @BeforeAll
  static void stage() throws IOException {
    target = folder.resolve("my tools");
    Files.createDirectories(target.resolve("lib"));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.MAIN_CLASS, Main.class.getName());
    List<Path> classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .map(Path::of)
            .toList();
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            classPath.stream()
                .map(path -> path.toUri().toString())
                .collect(Collectors.joining(" ")));
    for (String name : List.of("matchgrid.jar", "matchgrid-job.jar")) {
      new JarOutputStream(Files.newOutputStream(target.resolve(name)), manifest).close();
    }
    for (Path library : classPath) {
      if (library.getFileName().toString().startsWith("fastcsv-")) {
        Files.copy(library, target.resolve("lib").resolve(library.getFileName()));
      }
    }
    Shell staged = stage(target);
    assertThat(staged.status()).as(staged.output()).isZero();
    home = target.resolve("archive");
  }

  private static Shell stage(Path jars) throws IOException {
    return Shell.run(folder, Map.of(), "bash", ROOT.resolve("modules/cli/src/dist/stage"), jars);
  }

  /** Returns what a JVM of some version would be given, one word a line. */
  private static String argumentsOf(String version, Map<String, String> variables)
      throws IOException {
    Path jdk = folder.resolve("jdk " + version);
    Shell.program(
        jdk.resolve("bin/java"),
        """
        for word; do
          case $word in -XX:AOTCacheOutput=* | -XX:ArchiveClassesAtExit=*) echo classes >"${word#*=}" ;; esac
          echo "$word"
        done""");
    Files.writeString(jdk.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    Map<String, String> all = new HashMap<>(variables);
    all.put("JAVA_HOME", jdk.toString());
    return Shell.run(folder, all, home.resolve("bin/matchgrid"), "--version").output();
  }

  @Test
  void theFileThatThePathsFirstWordNamesIsLeftAlone() throws IOException {
    Path bystander = Files.writeString(folder.resolve("my"), "precious");
    assertThat(argumentsOf("17.9.9", Map.of()).lines())
        .contains("-XX:SharedArchiveFile=" + home.resolve("matchgrid-17.9.9.jsa"));
    assertThat(bystander).hasContent("precious");
  }

  @Test
  void jdk25GetsAnAheadOfTimeCacheUnlessTheUserChoosesOtherwise() throws IOException {
    assertThat(argumentsOf("25.9.9", Map.of()).lines())
        .contains("-XX:AOTCache=" + home.resolve("matchgrid-25.9.9.aot"));
    assertThat(argumentsOf("25.9.9", Map.of("JAVA_OPTS", "-Xshare:off")))
        .contains("-jar")
        .doesNotContain("AOTCache");
  }

  @Test
  void theCommonPoolIsLeftToTheJvm() throws IOException {
    assertThat(argumentsOf("21.9.9", Map.of()))
        .contains("UseParallelGC")
        .doesNotContain("parallelism");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"})
  void aCollectorMayBeChosenInAnyVariable(String variable) throws IOException {
    Shell run =
        Shell.run(
            folder,
            Map.of(variable, "-XX:+UseSerialGC"),
            home.resolve("bin/matchgrid"),
            "--version");
    assertThat(run.status()).as(run.output()).isZero();
  }

  @Test
  void allThreeLaunchersRunWithACdpath() throws IOException {
    Map<String, String> variables =
        Map.of("CDPATH", ".", "MATCHGRID_CLUSTER_DIR", folder.resolve("state").toString());
    assertThat(
            Shell.run(
                    home, variables, "bash", "bin/matchgrid", "match", "docs/examples/circuit.mtx")
                .output())
        .contains("yes, proved");
    assertThat(Shell.run(home, variables, "bash", "bin/cluster", "status").output())
        .isEqualTo("no member is running\n");
    assertThat(Shell.run(home, variables, "bash", "bin/hz-cli", "--help").output())
        .contains("list-jobs");
  }

  @Test
  void itsPagesNameOnlyScriptsThatItHasOrPlaceThemInTheSource() throws IOException {
    Pattern script = Pattern.compile("(?<![\\w/.-])(bin|scripts|modules)/[\\w./-]*\\w");
    Set<String> named = new HashSet<>();
    try (Stream<Path> files = Files.walk(home)) {
      for (Path page : files.filter(file -> file.toString().matches(".*\\.(md|yaml)")).toList()) {
        script.matcher(Files.readString(page)).results().forEach(found -> named.add(found.group()));
      }
    }
    assertThat(named)
        .contains("bin/cluster", "bin/hz-cli")
        .allSatisfy(name -> assertThat(home.resolve(name)).isExecutable());
  }

  @Test
  void itHasTheLicencesAndNoLibraryGoesInUnlisted() throws IOException {
    assertThat(home.resolve("THIRD-PARTY.md")).content().contains("`hazelcast` | Apache-2.0");
    assertThat(home.resolve("licenses"))
        .isDirectoryRecursivelyContaining("glob:**/fastcsv-*/META-INF/LICENSE");
    Path other = folder.resolve("other");
    Files.createDirectories(other.resolve("lib"));
    for (String name : List.of("matchgrid.jar", "matchgrid-job.jar", "lib/stranger-1.0.jar")) {
      Files.copy(target.resolve("matchgrid.jar"), other.resolve(name));
    }
    assertThat(stage(other))
        .isEqualTo(new Shell(1, "stage: THIRD-PARTY.md does not list stranger\n"));
  }

  @Test
  void aCheckoutHasNoCarriageReturnsWhateverGitIsSetTo() throws IOException {
    Path clone = Files.createDirectories(folder.resolve("clone"));
    Shell git =
        Shell.run(
            clone,
            Map.of(),
            "bash",
            "-ec",
            """
            command -v git || exit 99
            cp -R "$0/.gitattributes" "$0/scripts" .
            git init -q . && git add . && rm -r scripts
            git -c core.autocrlf=true checkout-index -a -f""",
            ROOT);
    Assumptions.assumeTrue(git.status() != 99, "git is not installed");
    assertThat(clone.resolve("scripts/matchgrid")).content().startsWith("#!").doesNotContain("\r");
    assertThat(clone.resolve("scripts/lib/jvm.sh")).content().doesNotContain("\r");
  }
}
