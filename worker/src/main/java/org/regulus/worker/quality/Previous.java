package org.regulus.worker.quality;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.ResultFile;

/** The verdicts of an earlier run. Rows that share an id are paired in their order. */
public final class Previous {
  private final Map<String, Verdict> first = new LinkedHashMap<>();
  private final Map<String, Deque<Verdict>> later = new HashMap<>();

  private Previous() {}

  /** Reads a results file, or throws {@link CatalogException}. */
  public static Previous read(Path results) {
    Previous previous = new Previous();
    ResultFile.read(
        results, result -> previous.add(result.getId(), result.getClassification().getVerdict()));
    return previous;
  }

  private void add(String id, Verdict verdict) {
    if (first.putIfAbsent(id, verdict) != null) {
      later.computeIfAbsent(id, unused -> new ArrayDeque<>()).add(verdict);
    }
  }

  /** The verdict of the next earlier row with this id, which is then accounted for. */
  Optional<Verdict> take(String id) {
    Deque<Verdict> more = later.get(id);
    return Optional.ofNullable(
        more == null || more.isEmpty() ? first.remove(id) : first.put(id, more.remove()));
  }

  /** Hands over the rows that were never taken. */
  void forEachLeft(BiConsumer<String, Verdict> action) {
    first.forEach(
        (id, verdict) -> {
          action.accept(id, verdict);
          later.getOrDefault(id, new ArrayDeque<>(0)).forEach(again -> action.accept(id, again));
        });
  }
}
