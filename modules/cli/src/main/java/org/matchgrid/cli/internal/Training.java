package org.matchgrid.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.matchgrid.cli.internal.run.Rehearsal;
import org.matchgrid.cli.internal.run.Rehearser;
import org.matchgrid.core.Matchings;
import org.matchgrid.core.RunOptions;
import org.matchgrid.io.MatrixFiles;

/**
 * The run from which the launcher makes its cache of classes. A solve loads a class in half a
 * millisecond and links a lambda in several, unless this run has done so before.
 */
public final class Training {
  private static final String CLASS = ".class";

  private Training() {}

  /** Takes a small matrix file. */
  public static void main(String[] arguments)
      throws IOException, URISyntaxException, ClassNotFoundException {
    PrintWriter silent = new PrintWriter(Writer.nullWriter());
    for (String command : List.of("match", "assign")) {
      Rehearser.anticipate(command, arguments[0]);
      Commands.run(silent, silent, command, arguments[0], "--json", "--repeat", "2");
      Commands.run(silent, silent, command, arguments[0]);
    }
    for (Rehearsal rehearsal : Rehearsal.values()) {
      Runnable round = rehearsal.rounds(RunOptions.defaults());
      for (int k = 0; k < Rehearsal.KINDS; k++) {
        round.run();
      }
    }
    loadAllBeside(Matchings.class);
    loadAllBeside(MatrixFiles.class);
  }

  private static void loadAllBeside(Class<?> one)
      throws IOException, URISyntaxException, ClassNotFoundException {
    Path file = Path.of(one.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (JarFile jar = new JarFile(file.toFile())) {
      for (String entry : jar.stream().map(ZipEntry::getName).toList()) {
        if (entry.endsWith(CLASS)) {
          String name = entry.substring(0, entry.length() - CLASS.length()).replace('/', '.');
          Class.forName(name, false, one.getClassLoader());
        }
      }
    }
  }
}
