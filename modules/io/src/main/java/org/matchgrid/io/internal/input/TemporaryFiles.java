package org.matchgrid.io.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Temporary files that must not outlive the process, even if it is interrupted. Unlike {@code
 * File.deleteOnExit}, this forgets a file once it is removed.
 */
public final class TemporaryFiles {
  private static final Set<Path> LEFT = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFiles::removeAll));
    } catch (IllegalStateException exiting) {
      // A result may be written during shutdown; its writer then removes its own files.
    }
  }

  private TemporaryFiles() {}

  /** Notes a file that has just been made. */
  public static void removeAtExit(Path file) {
    LEFT.add(file);
  }

  /** Removes a file now, if it is still there. */
  public static void remove(Path file) throws IOException {
    Files.deleteIfExists(file);
    LEFT.remove(file);
  }

  private static void removeAll() {
    for (Path file : LEFT) {
      try {
        remove(file);
      } catch (IOException e) {
        // The process is ending and nobody can be told; the other files may still go.
      }
    }
  }
}
