package org.matchgrid.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.matchgrid.cli.internal.Commands;
import org.matchgrid.io.internal.report.StoredResult;

/** One run of the command line in the test's own JVM. */
public record Cli(int status, String out, String err) {
  /** Runs a command; each argument is taken as its text. */
  public static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] texts = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
    int status = Commands.run(new PrintWriter(out), new PrintWriter(err), texts);
    return new Cli(status, out.toString(), err.toString());
  }

  /** Runs a command that must succeed, and returns what it stores in {@code result}. */
  public static StoredResult stored(Path result, Object... arguments) {
    Object[] all = Arrays.copyOf(arguments, arguments.length + 1);
    all[arguments.length] = "--out=" + result;
    Cli done = run(all);
    assertThat(done.status).as(done.err).isZero();
    return StoredResult.read(result);
  }

  /** Writes a file of these lines. */
  public static Path file(Path folder, String name, String... lines) {
    try {
      return Files.write(folder.resolve(name), Arrays.asList(lines));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
