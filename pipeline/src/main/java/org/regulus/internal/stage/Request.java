package org.regulus.internal.stage;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** What a job can ask for besides the verdict and the parametrization. */
public enum Request {
  IMPLICIT,
  PLUCKER,
  MU_BASIS,
  MINIMAL,
  INVERSE,
  SECTIONS,
  SINGULAR_LOCUS,
  FEATURES;

  /** The names of all, in this order. */
  public static final List<String> LABELS = Stream.of(values()).map(Request::label).toList();

  /** The name in a job and after {@code --with}, such as {@code mu-basis}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
