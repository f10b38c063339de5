package dev.shdoclint.maven;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs the shdoclint that this jar carries. */
public abstract class CommandLineMojo extends AbstractMojo {
  /** Skips the goal. */
  @Parameter(property = "shdoclint.skip", defaultValue = "false")
  private boolean skip;

  /** The Node.js executable, version 20.19 or later. */
  @Parameter(property = "shdoclint.node", defaultValue = "node")
  private String node;

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  private File basedir;

  @Parameter(defaultValue = "${project.build.directory}", readonly = true)
  private File buildDirectory;

  /** The paths to read: none if the goal is skipped, or if none is configured and the module lacks the usual folder. */
  List<String> pathsOf(File[] inputs, String usualFolder) {
    List<String> paths = new ArrayList<>();
    File usual = new File(basedir, usualFolder);
    if (skip) {
      getLog().info("Skipped.");
    } else if (inputs != null && inputs.length > 0) {
      Arrays.stream(inputs).forEach(input -> paths.add(input.getPath()));
    } else if (usual.isDirectory()) {
      paths.add(usual.getPath());
    } else {
      getLog().info("Skipped: this module has no " + usualFolder + " folder.");
    }
    return paths;
  }

  /** Logs what the command prints, and returns its status if that is at most {@code highestStatus}. */
  int run(List<String> arguments, int highestStatus) throws MojoExecutionException {
    List<String> command = new ArrayList<>(Arrays.asList(node, unpack().toString()));
    command.addAll(arguments);
    Process process;
    try {
      process = new ProcessBuilder(command).directory(basedir).redirectErrorStream(true).start();
    } catch (IOException error) {
      throw new MojoExecutionException("shdoclint needs Node.js 20.19 or later, but \"" + node + "\" cannot be started."
          + " Install Node.js, give its path with -Dshdoclint.node=PATH, or skip with -Dshdoclint.skip.");
    }
    try (BufferedReader output = new BufferedReader(new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8))) {
      output.lines().forEach(this::log);
      int status = process.waitFor();
      if (status > highestStatus) {
        throw new MojoExecutionException("shdoclint could not finish; the cause is above.");
      }
      return status;
    } catch (IOException | InterruptedException error) {
      process.destroy();
      throw new MojoExecutionException("shdoclint was interrupted.", error);
    }
  }

  private void log(String line) {
    if (line.contains(": error: ") || line.contains(":ERROR: ") || line.startsWith("shdoclint: ")) {
      getLog().error(line);
    } else if (line.contains(": warning: ")) {
      getLog().warn(line);
    } else {
      getLog().info(line);
    }
  }

  /** Copies the command line into the build directory, and returns its entry point. */
  private Path unpack() throws MojoExecutionException {
    Path folder = buildDirectory.toPath();
    try (JarFile jar = new JarFile(new File(getClass().getProtectionDomain().getCodeSource().getLocation().toURI()))) {
      if (jar.getEntry("shdoclint/dist/cli.js") == null) {
        throw new MojoExecutionException("This plugin was built without the command line. Run \"npm install\" in its repository, and build it again.");
      }
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("shdoclint/") && !entry.isDirectory()) {
          Path target = folder.resolve(entry.getName());
          Files.createDirectories(target.getParent());
          try (InputStream content = jar.getInputStream(entry)) {
            Files.copy(content, target, StandardCopyOption.REPLACE_EXISTING);
          }
        }
      }
    } catch (IOException | URISyntaxException error) {
      throw new MojoExecutionException("shdoclint cannot be unpacked into " + folder + ": " + error.getMessage(), error);
    }
    return folder.resolve("shdoclint/dist/cli.js");
  }
}
