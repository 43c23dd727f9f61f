package org.regulus.worker.kafka;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The largest batch that each topic takes, in bytes. */
public record SizeLimits(Map<String, Integer> bytes) {
  /** The headers of a batch and of its one record, and a key. */
  private static final int ENVELOPE = 1024;

  /** How many bytes a record's value may have. */
  int room(String topic) {
    return Objects.requireNonNull(bytes.get(topic)) - ENVELOPE;
  }

  int least() {
    return Collections.min(bytes.values());
  }

  int greatest() {
    return Collections.max(bytes.values());
  }

  /** For a cluster that has refused a record within these limits. */
  SizeLimits halved() {
    Map<String, Integer> halves = new HashMap<>(bytes);
    halves.replaceAll((topic, limit) -> Math.max(limit / 2, 4 * ENVELOPE));
    return new SizeLimits(halves);
  }
}
