package org.regulus.worker.catalog;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.nio.file.Path;

/** A short file of settings, in whichever encoding an editor saved it. */
public final class TextFile {
  private TextFile() {}

  /** Its text, decoded as a catalog's row would be. */
  public static String read(Path file) throws IOException {
    try (var in = new BufferedInputStream(Sources.open(file))) {
      Line text = Line.whole(Encodings.toUtf8(in, null));
      if (text.tooLong()) {
        throw new IOException("this is too long for a file of settings; check its name");
      }
      return text.text();
    }
  }
}
