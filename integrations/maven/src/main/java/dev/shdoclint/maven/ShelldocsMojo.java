package dev.shdoclint.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes the Markdown that Apache Yetus's shelldocs goal wrote. */
@Mojo(name = "shelldocs", defaultPhase = LifecyclePhase.PRE_SITE, threadSafe = true)
public class ShelldocsMojo extends CommandLineMojo {
  /** The scripts and folders to read. The default is src/main/shell. */
  @Parameter
  private File[] inputs;

  /** The Markdown file to write. */
  @Parameter(defaultValue = "${project.build.directory}/generated-site/markdown/${project.name}.md")
  private File output;

  /** Logs missing and invalid tags. As in Yetus, they do not fail the build. */
  @Parameter(defaultValue = "false")
  private boolean lint;

  /** Leaves out the functions that are private and not replaceable. */
  @Parameter(defaultValue = "false")
  private boolean skipprnorep;

  @Override
  public void execute() throws MojoExecutionException {
    List<String> paths = pathsOf(inputs, "src/main/shell");
    if (paths.isEmpty()) {
      return;
    }
    List<String> arguments = new ArrayList<>(Arrays.asList("compat", "shelldocs", "--output=" + output.getPath()));
    paths.forEach(path -> arguments.add("--input=" + path));
    if (lint) {
      arguments.add("--lint");
    }
    if (skipprnorep) {
      arguments.add("--skipprnorep");
    }
    run(arguments, 0);
    getLog().info("Wrote " + output);
  }
}
