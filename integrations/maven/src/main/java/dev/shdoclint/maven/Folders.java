package dev.shdoclint.maven;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;

/** What the goals that write files share. */
final class Folders {
  private Folders() {}

  /** Creates a folder and its parents. One that exists, or a link to one, is left as it is. */
  static void create(Path folder) throws MojoFailureException {
    try {
      // Some JDKs refuse a link to a folder.
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
    } catch (IOException error) {
      throw failure("The folder " + folder + " cannot be created", error);
    }
  }

  /** Spells out the causes whose message is only a path. */
  static MojoFailureException failure(String what, IOException error) {
    String cause = error.getMessage();
    if (error instanceof FileAlreadyExistsException) {
      cause += " is in the way";
    } else if (error instanceof AccessDeniedException) {
      cause += ": permission denied";
    }
    return new MojoFailureException(what + ": " + cause + ".");
  }
}
