package org.regulus.api;

import java.util.Objects;
import org.regulus.schema.Row;

/** The first use of the message classes, which starts Avro and with it SLF4J. */
final class Avro {
  private static final String PROVIDERS = "META-INF/services/org.slf4j.spi.SLF4JServiceProvider";
  private static final String VERBOSITY = "slf4j.internal.verbosity";

  // A program without logging would be warned that it has none. A provider of our own would clash
  // with the program's, so the warning is turned off instead, for as long as SLF4J takes to start.
  static {
    boolean hush =
        Avro.class.getResource("/" + PROVIDERS) == null && System.getProperty(VERBOSITY) == null;
    if (hush) {
      System.setProperty(VERBOSITY, "ERROR");
    }
    try {
      Objects.requireNonNull(Row.getClassSchema());
    } finally {
      if (hush) {
        System.clearProperty(VERBOSITY);
      }
    }
  }

  private Avro() {}

  static Row emptyRow() {
    return new Row();
  }
}
