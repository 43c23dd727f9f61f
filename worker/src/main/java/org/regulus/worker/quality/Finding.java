package org.regulus.worker.quality;

import org.jspecify.annotations.Nullable;

/**
 * One breach of a rule. Its texts are users' own, and must be escaped wherever they are shown.
 *
 * @param id the row's, or null for a finding about the whole catalog
 * @param origin where the row was read; null also for a row that is gone
 */
public record Finding(
    Rule rule,
    Severity severity,
    @Nullable String id,
    @Nullable String origin,
    String seen,
    String expected) {
  /** The row as people read it, such as {@code torus (catalog.csv:7)}. */
  public String row() {
    return row(id, origin);
  }

  static String row(@Nullable String id, @Nullable String origin) {
    if (id == null) {
      return origin == null ? "the catalog" : origin;
    }
    return origin == null || origin.equals(id) ? id : id + " (" + origin + ")";
  }
}
