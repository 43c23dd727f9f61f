package org.regulus.worker.catalog;

import java.util.Locale;

/**
 * A file that rows come from.
 *
 * @param path as the user would type it
 * @param name what default ids start with
 */
record Source(String path, String name) {
  /** The extension in lower case, without a final {@code .gz}. */
  String extension() {
    String lower = path.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return lower.substring(lower.lastIndexOf('.') + 1);
  }

  Place at(Object line) {
    return new Place(name + ":" + line, path + ":" + line);
  }
}
