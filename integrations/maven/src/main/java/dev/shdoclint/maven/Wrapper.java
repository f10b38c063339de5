package dev.shdoclint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The script that bin4libs writes. */
final class Wrapper {
  /** Tells our files from the user's. Later versions have to recognise this line. */
  private static final String MARK = "# Written by the bin4libs goal of shdoclint-maven-plugin; each build replaces it.";

  /** Not "readlink -f", which older macOS lacks. The prefix keeps the caller's exported variables intact. */
  private static final String FOLLOW_LINKS = String.join("\n",
      "bin4libs_self=${BASH_SOURCE:-$0}",
      "while [ -L \"${bin4libs_self}\" ]; do",
      "  bin4libs_link=$(readlink -- \"${bin4libs_self}\") || exit",
      "  case ${bin4libs_link} in",
      "    /*) bin4libs_self=${bin4libs_link} ;;",
      "    *) bin4libs_self=$(dirname -- \"${bin4libs_self}\")/${bin4libs_link} ;;",
      "  esac",
      "done",
      "");

  private Wrapper() {}

  /** Code that runs a program by its path from the wrapper's own folder. */
  static String runFromOwnFolder(Path program) {
    return FOLLOW_LINKS + run("exec \"$(dirname -- \"${bin4libs_self}\")/\"", program);
  }

  /** Code that continues the last word of {@code start} with a path, and passes the arguments on. */
  static String run(String start, Path program) {
    String path = program.toString().replace(File.separatorChar, '/').replaceAll("[\\\\\"$`]", "\\\\$0");
    // ShellCheck takes "a""b" for a mistake.
    String opened = start.endsWith("/\"") ? start.substring(0, start.length() - 1) : start + "\"";
    return opened + path + "\" \"$@\"\n";
  }

  static void write(Path file, String licence, String code) throws IOException {
    String text = "#!/usr/bin/env bash\n" + comment(licence) + "\n"
        + "# Runs the packaged program of this name, and passes all arguments on to it.\n"
        + "#\n# Usage: $0 [ARGUMENT]...\n\n" + MARK + "\n" + code;
    Files.write(file, text.getBytes(StandardCharsets.UTF_8));
    PosixFileAttributeView attributes = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    if (attributes != null) {
      attributes.setPermissions(PosixFilePermissions.fromString("rwxr-xr-x"));
    }
  }

  static boolean isAt(Path file) throws IOException {
    if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
      return false;
    }
    // Every byte is valid Latin-1, so this reads a binary too.
    try (Stream<String> lines = Files.lines(file, StandardCharsets.ISO_8859_1)) {
      return lines.anyMatch(MARK::equals);
    }
  }

  /** Makes each line a comment, unless it is one. */
  private static String comment(String text) {
    return text.trim().isEmpty() ? "" : Arrays.stream(text.split("\\R"))
        .map(line -> (line.startsWith("#") ? line : line.isEmpty() ? "#" : "# " + line) + "\n")
        .collect(Collectors.joining());
  }
}
