package dev.shdoclint.maven;

import java.io.File;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Creates a numbered folder for each of Surefire's forks. */
@Mojo(name = "parallel-mkdirs", defaultPhase = LifecyclePhase.GENERATE_TEST_RESOURCES, threadSafe = true)
public class ParallelMkdirsMojo extends AbstractMojo {
  /** The folder that gets the folders 1, 2 and so on. */
  @Parameter(defaultValue = "${project.build.directory}/test-dir")
  private File buildDir;

  /** As in Surefire: a whole number, or a number for each core, such as 2C or 0.5C. */
  @Parameter(property = "forkCount", defaultValue = "1")
  private String forkCount;

  @Override
  public void execute() throws MojoFailureException {
    // Tests that run without a fork have the number 1.
    int count = Math.max(1, forks(forkCount.trim()));
    for (int number = 1; number <= count; number++) {
      Folders.create(buildDir.toPath().resolve(Integer.toString(number)));
    }
    getLog().info(buildDir + " has a folder for " + (count == 1 ? "1 fork" : "each of " + count + " forks"));
  }

  private static int forks(String text) throws MojoFailureException {
    if (text.matches("\\d{1,9}")) {
      return Integer.parseInt(text);
    }
    if (text.matches("(\\d+\\.?\\d*|\\.\\d+) *C")) {
      return (int) (Double.parseDouble(text.replace("C", "")) * Runtime.getRuntime().availableProcessors());
    }
    throw new MojoFailureException(
        "forkCount is \"" + text + "\". Give a whole number, such as 4, or a number for each core, such as 2C or 0.5C.");
  }
}
