package org.regulus.worker.kafka;

import java.time.Duration;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.Metric;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Tells whether a broker answers a consumer, whose polls look the same when none does. */
final class Pulse {
  static final Duration SILENCE = Duration.ofSeconds(15);
  private static final Logger LOG = LoggerFactory.getLogger(Pulse.class);

  private final Metric responses;
  private double count;
  private long lastHeard = System.nanoTime();
  private boolean beating = true;

  Pulse(Consumer<?, ?> consumer) {
    responses =
        consumer.metrics().values().stream()
            .filter(metric -> metric.metricName().group().equals("consumer-metrics"))
            .filter(metric -> metric.metricName().name().equals("response-total"))
            .findAny()
            .orElseThrow();
  }

  boolean beats() {
    double latest = (Double) responses.metricValue();
    if (latest > count) {
      count = latest;
      lastHeard = System.nanoTime();
    }
    boolean heard = System.nanoTime() - lastHeard < SILENCE.toNanos();
    if (beating && !heard) {
      LOG.warn("Kafka has not answered for {} s; waiting for it", SILENCE.toSeconds());
    } else if (heard && !beating) {
      LOG.info("Kafka answers again");
    }
    beating = heard;
    return heard;
  }
}
