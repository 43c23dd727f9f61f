package org.regulus.worker.kafka;

import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.KafkaException;
import org.regulus.worker.run.Parcel;
import org.regulus.worker.run.Route;

/** Through the topics of a cluster, and whichever workers serve them. */
public final class KafkaRoute implements Route {
  private final Cluster cluster;
  private final SizeLimits limits;
  private final String run;
  private final ResultReader reader;
  private final Vigil vigil;
  private final CountDownLatch accepted = new CountDownLatch(1);
  private volatile List<Long> resultOffsets = List.of();
  private volatile boolean submitted;
  private long received;

  public KafkaRoute(Cluster cluster, SizeLimits limits, String run) {
    this.cluster = cluster;
    this.limits = limits;
    this.run = run;
    reader = new ResultReader(cluster, run);
    vigil = new Vigil(cluster, run);
  }

  @Override
  public void send(Iterator<Parcel> jobs) throws InterruptedException {
    Submission.submit(cluster, limits, run, jobs, this::follow);
    complete();
  }

  /** Lets the reading begin, at these offsets of the results topic. */
  void follow(List<Long> offsets) {
    resultOffsets = offsets;
    accepted.countDown();
  }

  /** All jobs are on their topic. */
  void complete() {
    submitted = true;
  }

  @Override
  public void receive(Recipient recipient) throws IOException, InterruptedException {
    if (!accepted.await(100, TimeUnit.MILLISECONDS)) {
      vigil.resultCame();
      return;
    }
    long before = received;
    try {
      boolean reading =
          reader.receive(
              resultOffsets,
              (sequence, result) -> {
                received++;
                recipient.accept(sequence, result);
              });
      if (received > before) {
        vigil.resultCame();
      } else {
        vigil.nothingCame(submitted && !reading);
      }
    } catch (KafkaException e) {
      throw Troubles.explain(cluster, e);
    }
  }

  @Override
  public void close() {
    vigil.close();
    reader.close();
  }
}
