package org.regulus.worker.kafka;

import java.io.IOException;
import java.time.Duration;
import java.util.OptionalLong;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.regulus.schema.RunManifest;
import org.regulus.worker.run.Arrivals;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The results of a run that another process has submitted, or is still submitting. */
public final class SubmittedRun implements Arrivals, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(SubmittedRun.class);
  private static final Duration LOOK = Duration.ofSeconds(1);
  private static final Duration STALLED = Duration.ofSeconds(5);

  private final Cluster cluster;
  private final String run;
  private final Admin admin;
  private final Manifests manifests;
  private final KafkaRoute route;
  private OptionalLong rows = OptionalLong.empty();
  private long submitted = -1;
  private long lastGrowth = System.nanoTime();
  private long lastLook = lastGrowth - LOOK.toNanos();
  private boolean warned;

  public SubmittedRun(Cluster cluster, SizeLimits limits, String run) {
    this.cluster = cluster;
    this.run = run;
    admin = cluster.admin();
    manifests = new Manifests(cluster, run);
    route = new KafkaRoute(cluster, limits, run);
  }

  /** The size of the run, once all of it is submitted. */
  public OptionalLong rows() {
    return rows;
  }

  @Override
  public void receive(Recipient recipient) throws IOException, InterruptedException {
    if (rows.isEmpty() && System.nanoTime() - lastLook >= LOOK.toNanos()) {
      try {
        look();
      } catch (KafkaException e) {
        throw Troubles.explain(cluster, e);
      }
    }
    route.receive(recipient);
  }

  private void look() throws InterruptedException {
    RunManifest manifest = manifests.current(admin);
    lastLook = System.nanoTime();
    if (manifest != null) {
      route.follow(manifest.getResultOffsets());
      if (manifest.getComplete()) {
        route.complete();
        rows = OptionalLong.of(manifest.getRows());
        return;
      } else if (manifest.getRows() > submitted) {
        submitted = manifest.getRows();
        lastGrowth = lastLook;
        warned = false;
      }
    }
    String cause =
        manifest == null
            ? "%s has no run '%s'; check --run and --topic-prefix".formatted(cluster, run)
            : "the submission of '%s' has stopped after %d rows; run the same submit again"
                .formatted(run, submitted);
    long stalled = lastLook - lastGrowth;
    if (stalled > cluster.patience().toNanos()) {
      throw new RunRefused(cause);
    } else if (stalled > STALLED.toNanos() && !warned) {
      LOG.warn("waiting: {}", cause);
      warned = true;
    }
  }

  @Override
  public void close() {
    route.close();
    manifests.close();
    admin.close(Duration.ZERO);
  }
}
