package org.regulus.worker.kafka;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.jspecify.annotations.Nullable;

/**
 * The offsets of a partition that need no more work: all below the committed offset, and some
 * ranges above it. The ranges are kept in the commit's metadata, which lets quick rows be committed
 * past a slow one.
 */
final class DoneOffsets {
  /** Keeps the metadata within Kafka's default limit of 4096 characters. */
  private static final int MOST_RANGES = 150;

  private static final String MARK = "done";
  private static final Pattern RANGE = Pattern.compile("\\d{1,18}\\+\\d{1,18}");

  /** From inclusive to exclusive. No two touch, and the first starts at 0 even if it is empty. */
  private final NavigableMap<Long, Long> ranges;

  private DoneOffsets(NavigableMap<Long, Long> ranges) {
    this.ranges = ranges;
  }

  /** Reads a commit. Metadata that is not ours, as after an operator's reset, says nothing. */
  static DoneOffsets of(@Nullable OffsetAndMetadata commit) {
    long end = commit == null ? 0 : commit.offset();
    TreeMap<Long, Long> ranges = new TreeMap<>(Map.of(0L, end));
    String[] words = commit == null ? new String[0] : commit.metadata().split(" ", -1);
    if (words.length > 0 && words[0].equals(MARK + end)) {
      for (int i = 1; i < words.length && RANGE.matcher(words[i]).matches(); i++) {
        int plus = words[i].indexOf('+');
        long from = end + Long.parseLong(words[i].substring(0, plus));
        end = from + Long.parseLong(words[i].substring(plus + 1));
        ranges.put(from, end);
      }
    }
    return new DoneOffsets(ranges);
  }

  /** The first offset that is not done, with metadata such as {@code done12 1+40 2+7}. */
  OffsetAndMetadata commit() {
    long end = firstOpen();
    StringBuilder text = new StringBuilder(MARK).append(end);
    for (Map.Entry<Long, Long> range : ranges.tailMap(0L, false).entrySet()) {
      text.append(' ').append(range.getKey() - end);
      text.append('+').append(range.getValue() - range.getKey());
      end = range.getValue();
    }
    return new OffsetAndMetadata(firstOpen(), ranges.size() == 1 ? "" : text.toString());
  }

  long firstOpen() {
    return ranges.firstEntry().getValue();
  }

  boolean contains(long offset) {
    return offset < ranges.floorEntry(offset).getValue();
  }

  /** Adds a range, unless it touches no other and there is no room for another. */
  boolean add(long from, long to) {
    Map.Entry<Long, Long> below = Objects.requireNonNull(ranges.floorEntry(from));
    Map.Entry<Long, Long> above = Objects.requireNonNull(ranges.floorEntry(to));
    boolean joinsBelow = below.getValue() >= from;
    if (!joinsBelow && above.getKey() <= from && ranges.size() >= MOST_RANGES) {
      return false;
    }
    long start = joinsBelow ? below.getKey() : from;
    if (above.getKey() > start) {
      ranges.subMap(start, false, to, true).clear();
    }
    ranges.put(start, Math.max(to, above.getValue()));
    return true;
  }

  DoneOffsets copy() {
    return new DoneOffsets(new TreeMap<>(ranges));
  }
}
