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

/** Checks the documentation of the module's shell scripts, and fails the build on an error. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public class CheckMojo extends CommandLineMojo {
  /** The scripts and folders to check. The default is src. */
  @Parameter(property = "shdoclint.inputs")
  private File[] inputs;

  /** Also writes the findings to this file, as SARIF. */
  @Parameter(property = "shdoclint.sarif")
  private File sarif;

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    List<String> paths = pathsOf(inputs, "src");
    if (paths.isEmpty()) {
      return;
    }
    if (sarif != null) {
      check(paths, "--format=sarif", "--output-file=" + sarif.getPath());
    }
    if (check(paths, "--format=gcc") != 0) {
      throw new MojoFailureException("The shell documentation has errors; they are listed above.");
    }
  }

  private int check(List<String> paths, String... flags) throws MojoExecutionException {
    List<String> arguments = new ArrayList<>(Arrays.asList(flags));
    arguments.add(0, "check");
    arguments.add("--");
    arguments.addAll(paths);
    return run(arguments, 1);
  }
}
