package dev.shdoclint.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes release notes for the scripts' public interface into the generated site. */
@Mojo(name = "changes", defaultPhase = LifecyclePhase.PRE_SITE, threadSafe = true)
public class ChangesMojo extends CommandLineMojo {
  /** The git ref to compare with, such as the last release's tag. */
  @Parameter(property = "shdoclint.ref", required = true)
  private String ref;

  /** The scripts and folders to read. The default is src/main/shell. */
  @Parameter
  private File[] inputs;

  /** The Markdown file to write. */
  @Parameter(defaultValue = "${project.build.directory}/generated-site/markdown/changes.md")
  private File output;

  /** Fails the build on an incompatible change. */
  @Parameter(property = "shdoclint.failOnIncompatible", defaultValue = "false")
  private boolean failOnIncompatible;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    List<String> paths = pathsOf(inputs, "src/main/shell");
    if (paths.isEmpty()) {
      return;
    }
    List<String> arguments = new ArrayList<>(
        Arrays.asList("changes", "--check", "--format=markdown", "--output-file=" + output.getPath(), "--", ref));
    arguments.addAll(paths);
    boolean isIncompatible = run(arguments, 1) == 1;
    getLog().info("Wrote " + output);
    if (isIncompatible && failOnIncompatible) {
      throw new MojoFailureException("The scripts changed incompatibly since " + ref + ". See " + output + ".");
    }
  }
}
