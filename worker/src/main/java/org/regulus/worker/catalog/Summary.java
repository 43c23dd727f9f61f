package org.regulus.worker.catalog;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.regulus.schema.Classification;
import org.regulus.schema.Result;
import org.regulus.schema.Verdict;

/** Counts of a run's results. Not safe for several threads. */
public final class Summary {
  private final Map<Verdict, Long> verdicts = new EnumMap<>(Verdict.class);
  private long rows;
  private long complexOnly;

  /** Counts one more result. */
  public void add(Result result) {
    Classification surface = result.getClassification();
    rows++;
    verdicts.merge(surface.getVerdict(), 1L, Long::sum);
    if (Boolean.FALSE.equals(surface.getReal())) {
      complexOnly++;
    }
  }

  public long rows() {
    return rows;
  }

  public long count(Verdict verdict) {
    return verdicts.getOrDefault(verdict, 0L);
  }

  /** A verdict or a kind as people read it: {@code rational ruled}. */
  public static String words(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** One line, such as {@code 3 rows: 2 rational ruled, 1 not ruled}. */
  @Override
  public String toString() {
    List<String> counts = new ArrayList<>();
    verdicts.forEach((verdict, count) -> counts.add(count + " " + words(verdict)));
    return rows
        + (rows == 1 ? " row" : " rows")
        + (rows == 0 ? "" : ": " + String.join(", ", counts))
        + (complexOnly == 0 ? "" : "; of the ruled, " + complexOnly + " only by complex lines");
  }
}
