package dev.shdoclint.maven;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.IOUtil;

/** Finds the text that the license parameter names. */
final class Licence {
  private static final String APACHE = "Licensed under the Apache License, Version 2.0:\n"
      + "https://www.apache.org/licenses/LICENSE-2.0\n"
      + "SPDX-License-Identifier: Apache-2.0\n";

  private Licence() {}

  /** The text of a class path resource, the built-in notice, or a file of the module, in that order. */
  static String text(String name, String encoding, Path module) throws MojoFailureException {
    if (name.equals("none")) {
      return "";
    }
    URL resource = Licence.class.getClassLoader().getResource("licenses/" + name + ".txt");
    if (resource == null && name.equals("ASL20")) {
      return APACHE;
    }
    Path file = module.resolve(name);
    if (resource == null && !Files.isRegularFile(file)) {
      throw new MojoFailureException("The license \"" + name + "\" is neither the file " + file + " nor licenses/" + name
          + ".txt in a dependency of the plugin. Name one of those, ASL20 or none.");
    }
    try (InputStream content = resource == null ? Files.newInputStream(file) : resource.openStream()) {
      return decode(IOUtil.toByteArray(content), encoding).replaceFirst("^\uFEFF", "");
    } catch (CharacterCodingException error) {
      throw new MojoFailureException("The license \"" + name + "\" is not " + encoding + " text. Set encoding to the file's.");
    } catch (IOException error) {
      throw Folders.failure("The license \"" + name + "\" cannot be read", error);
    }
  }

  private static String decode(byte[] bytes, String encoding) throws CharacterCodingException, MojoFailureException {
    Charset charset;
    try {
      charset = Charset.forName(encoding);
    } catch (IllegalArgumentException error) {
      throw new MojoFailureException("Java knows no encoding \"" + encoding + "\". Name one such as UTF-8 or ISO-8859-1.");
    }
    String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    // UTF-16 can pass for UTF-8, and its zero bytes make the shell take the wrapper for a binary.
    if (text.indexOf('\0') >= 0) {
      throw new CharacterCodingException();
    }
    return text;
  }
}
