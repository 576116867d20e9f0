package org.matchgrid.cli.packaging;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.Map;

/** One run of a script, with none of the test's own options for Java. */
record Shell(int status, String output) {
  static final Path ROOT = Path.of(System.getProperty("matchgrid.root"));

  static Shell run(Path folder, Map<String, String> variables, Object... command)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches(".*JAVA.*|MATCHGRID.*|GIT_.*|(?i)no_proxy"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(variables);
    Process process = builder.directory(folder.toFile()).redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Shell(process.onExit().join().exitValue(), output);
  }

  /** Writes a program that stands in for another. */
  static void program(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
