package dev.shdoclint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.Paths;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Creates a symbolic link, and never replaces what is there. */
@Mojo(name = "symlink", defaultPhase = LifecyclePhase.PACKAGE, threadSafe = true)
public class SymlinkMojo extends AbstractMojo {
  /** The folder from which a relative newLink starts. */
  @Parameter(defaultValue = "${project.build.directory}")
  private File basedir;

  /** What the link points to. A relative path starts from the link's own folder. */
  @Parameter(required = true)
  private String target;

  /** The link to create. */
  @Parameter(required = true)
  private String newLink;

  /** Whether the build goes on if newLink exists. */
  @Parameter(defaultValue = "true")
  private boolean ignoreExist;

  @Override
  public void execute() throws MojoFailureException {
    Path link = basedir.toPath().resolve(newLink);
    Path destination = Paths.get(target);
    try {
      if (!Files.exists(link, LinkOption.NOFOLLOW_LINKS)) {
        Folders.create(link.getParent());
        Files.createSymbolicLink(link, destination);
        getLog().info("Linked " + link + " to " + target);
      } else if (!ignoreExist) {
        throw new MojoFailureException(link + " already exists. Remove it, or set ignoreExist to true.");
      } else if (!Files.isSymbolicLink(link) || !Files.readSymbolicLink(link).equals(destination)) {
        getLog().warn(link + " already exists and is not a link to " + target + ". It is left as it is.");
      }
    } catch (IOException error) {
      throw Folders.failure("The link " + link + " cannot be created", error);
    }
  }
}
