package org.regulus.worker.compute;

import org.jspecify.annotations.Nullable;
import org.regulus.schema.Kind;
import org.regulus.schema.Verdict;

/** What became of a task. */
public sealed interface Answer {
  /** The task's last stage passed the row on as encoded work. */
  record Passed(byte[] key, byte[] work, long spentMillis) implements Answer {}

  /** A stage gave the row its encoded result. */
  record Finished(Stage stage, byte[] key, byte[] result, Verdict verdict, @Nullable Kind kind)
      implements Answer {}

  /** The task's bytes are not a message for its first stage. */
  record Unreadable(String reason) implements Answer {}
}
