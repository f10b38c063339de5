package dev.shdoclint.maven;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a wrapper in bin for each executable in lib. */
@Mojo(name = "bin4libs", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public class Bin4libsMojo extends AbstractMojo {
  /** The folder from which a relative bindir or libdir starts. */
  @Parameter(defaultValue = "${project.build.directory}/${project.artifactId}-${project.version}")
  private File basedir;

  /** The folder that gets the wrappers. */
  @Parameter(defaultValue = "bin")
  private String bindir;

  /** The folder of the executables. */
  @Parameter(alias = "lib", defaultValue = "lib")
  private String libdir;

  /** The text at the top of each wrapper: ASL20, none, a file, or NAME for licenses/NAME.txt on the class path. */
  @Parameter(defaultValue = "ASL20")
  private String license;

  /** The encoding of the licence text. Without one, it is UTF-8. */
  @Parameter(property = "encoding", defaultValue = "${project.build.sourceEncoding}")
  private String encoding;

  /** Shell code to use instead of ours. libdir, the executable's name and the arguments are appended. */
  @Parameter
  private String wrapper;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private File module;

  @Override
  public void execute() throws MojoFailureException {
    String licence = Licence.text(license, encoding == null ? "UTF-8" : encoding, module.toPath());
    try {
      writeWrappers(basedir.toPath().resolve(bindir).normalize(), basedir.toPath().resolve(libdir).normalize(), licence);
    } catch (IOException error) {
      throw Folders.failure("The wrappers cannot be written", error);
    } catch (InvalidPathException error) {
      throw new MojoFailureException("Java cannot use the file name \"" + error.getInput() + "\": " + error.getReason()
          + ". A name beyond ASCII needs a locale such as LC_ALL=C.UTF-8.");
    }
  }

  private void writeWrappers(Path bin, Path lib, String licence) throws IOException, MojoFailureException {
    Map<Path, Path> programs = programsByWrapper(bin, lib);
    if (programs.isEmpty()) {
      getLog().warn("No wrappers were written: " + lib + " has no executables.");
      return;
    }
    Folders.create(bin);
    Path route = route(bin, lib);
    for (Map.Entry<Path, Path> entry : programs.entrySet()) {
      // From text, so that a name which the locale cannot spell fails here, and not in the wrapper.
      String name = entry.getValue().getFileName().toString();
      Wrapper.write(entry.getKey(), licence,
          wrapper == null ? Wrapper.runFromOwnFolder(route.resolve(name)) : Wrapper.run(wrapper, Paths.get(libdir, name)));
      getLog().info("Wrote " + entry.getKey());
    }
  }

  /** Finds every conflict before anything is written. */
  private Map<Path, Path> programsByWrapper(Path bin, Path lib) throws IOException, MojoFailureException {
    Map<Path, Path> programs = new TreeMap<>();
    for (Path file : filesIn(lib)) {
      if ((bin.equals(lib) && Wrapper.isAt(file)) || !isProgram(file)) {
        continue;
      }
      Path place = bin.resolve(file.getFileName().toString().replaceFirst("\\.[^.]*$", ""));
      Path rival = programs.put(place, file);
      if (rival != null) {
        throw new MojoFailureException(rival + " and " + file + " both need the wrapper " + place + ". Rename or move one.");
      }
      if (Files.exists(place, LinkOption.NOFOLLOW_LINKS) && !Wrapper.isAt(place)) {
        throw new MojoFailureException(place + " exists, and this goal did not write it. Remove it, or rename or move "
            + file + ". If an earlier build left it, run \"mvn clean\".");
      }
    }
    return programs;
  }

  private static List<Path> filesIn(Path lib) throws IOException, MojoFailureException {
    if (!Files.isDirectory(lib)) {
      throw new MojoFailureException(lib + " is not a folder. Set basedir and libdir, or run this goal after the step that fills it.");
    }
    try (Stream<Path> entries = Files.list(lib)) {
      return entries.filter(file -> Files.isRegularFile(file) && !file.getFileName().toString().startsWith("."))
          .sorted().collect(Collectors.toList());
    }
  }

  /** A shebang is enough, because many builds set the mode only when they assemble the archive. */
  private boolean isProgram(Path file) throws IOException {
    if (Files.isExecutable(file)) {
      return true;
    }
    try (InputStream content = Files.newInputStream(file)) {
      if (content.read() == '#' && content.read() == '!') {
        getLog().warn(file + " is not executable. Its wrapper will not run until it is.");
        return true;
      }
    }
    getLog().info("Skipped " + file + ": it is not executable, and has no shebang.");
    return false;
  }

  /** The relative path from bin to lib. If bin is a link, ".." leads to the parent of its target. */
  private static Path route(Path bin, Path lib) throws IOException {
    Path route = bin.relativize(lib);
    boolean arrives = Files.exists(bin.resolve(route)) && Files.isSameFile(bin.resolve(route), lib);
    return arrives ? route : bin.toRealPath().relativize(lib.toRealPath());
  }
}
