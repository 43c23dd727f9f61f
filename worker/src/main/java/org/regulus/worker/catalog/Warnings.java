package org.regulus.worker.catalog;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The warnings of a row or a result, which are null until there is one. */
public final class Warnings {
  private Warnings() {}

  public static List<String> plus(@Nullable List<String> earlier, String warning) {
    return earlier == null
        ? List.of(warning)
        : Stream.concat(earlier.stream(), Stream.of(warning)).toList();
  }
}
