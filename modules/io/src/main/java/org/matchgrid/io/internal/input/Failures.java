package org.matchgrid.io.internal.input;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.zip.ZipException;
import org.matchgrid.core.InputException;

/** Says in the user's words why reading or writing failed. */
public final class Failures {
  private Failures() {}

  /** Returns the fault of a file that could not be read. */
  public static InputException reading(Path file, IOException failure) {
    return new InputException(Input.nameOf(file) + ": " + describe(failure), failure);
  }

  /** Returns the cause for a file that unpacks to more than a limit. */
  public static String unpacksBeyond(long limit) {
    return "it unpacks to more than " + limit + " bytes; raise the limit with --max-unpacked";
  }

  /** Returns the cause, without the name of the file. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof EOFException) {
      return "the file is cut off";
    }
    if (failure instanceof CharacterCodingException) {
      return "the text is not valid in its encoding; give the right one with --encoding";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    String text = reason == null ? "input or output failed" : Place.printable(reason);
    return failure instanceof ZipException ? "the packed data is damaged (" + text + ")" : text;
  }
}
