package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.regulus.schema.Fault;
import org.regulus.schema.Job;
import org.regulus.schema.Row;
import org.regulus.schema.RunManifest;
import org.regulus.schema.Verdict;
import org.regulus.worker.catalog.Terminal;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.RowKey;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Wire;
import org.regulus.worker.run.Parcel;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes the jobs of a run, each once however often it is tried. Every transaction holds some
 * jobs and a manifest that counts all so far, so a second attempt checks those and adds the rest.
 */
public final class Submission {
  private static final Logger LOG = LoggerFactory.getLogger(Submission.class);
  private static final int CHUNK_BYTES = 1 << 21;
  private static final int ATTEMPTS = 3;
  private static final int ID_LENGTH = 200;

  /** How many jobs the run has, and how many of them this submission added. */
  public record Receipt(long rows, long added) {}

  private final Cluster cluster;
  private final SizeLimits limits;
  private final String run;
  private final Admin admin;
  private final Manifests manifests;
  private final JobDigest digest = new JobDigest();
  private Producer<byte[], byte[]> producer;
  private long rows;

  private Submission(Cluster cluster, SizeLimits limits, String run) {
    this.cluster = cluster;
    this.limits = limits;
    this.run = run;
    admin = cluster.admin();
    manifests = new Manifests(cluster, run);
    producer = newProducer();
  }

  /**
   * Returns when all jobs are on the topic.
   *
   * @param accepted given the offsets below which the results topic has nothing of this run, as
   *     soon as the jobs are known to agree with any that were submitted before
   * @throws RunRefused if they do not
   */
  public static Receipt submit(
      Cluster cluster,
      SizeLimits limits,
      String run,
      Iterator<Parcel> jobs,
      Consumer<List<Long>> accepted)
      throws InterruptedException {
    Submission submission = new Submission(cluster, limits, run);
    try {
      return submission.submit(jobs, accepted);
    } catch (KafkaException e) {
      throw Troubles.explain(cluster, e);
    } finally {
      submission.producer.close(Duration.ZERO);
      submission.manifests.close();
      submission.admin.close(Duration.ZERO);
    }
  }

  private Receipt submit(Iterator<Parcel> jobs, Consumer<List<Long>> accepted)
      throws InterruptedException {
    RunManifest manifest = takeOver();
    if (manifest == null) {
      List<TopicPartition> partitions = manifests.partitions(cluster.topics().results());
      Map<TopicPartition, Long> ends = Partitions.ends(admin, partitions);
      manifest =
          new RunManifest(
              run, 0L, false, digest.text(), partitions.stream().map(ends::get).toList());
    }
    long known = manifest.getRows();
    while (rows < known && jobs.hasNext()) {
      count(jobs.next());
    }
    if (!digest.text().equals(manifest.getDigest()) || (manifest.getComplete() && jobs.hasNext())) {
      throw new RunRefused(
          "the run '%s' was submitted with other rows or options; give another --run"
              .formatted(run));
    }
    accepted.accept(manifest.getResultOffsets());
    while (!manifest.getComplete()) {
      List<ProducerRecord<byte[], byte[]>> chunk = new ArrayList<>();
      for (long bytes = 0; bytes < CHUNK_BYTES && jobs.hasNext(); ) {
        Parcel parcel = jobs.next();
        chunk.add(record(parcel));
        bytes += parcel.bytes().length;
        count(parcel);
      }
      RunManifest next =
          new RunManifest(run, rows, !jobs.hasNext(), digest.text(), manifest.getResultOffsets());
      chunk.add(Manifests.record(cluster.topics(), next));
      publish(chunk, manifest, next);
      manifest = next;
    }
    return new Receipt(rows, rows - known);
  }

  /** Ends any earlier submission of this run, and reads how far it came. */
  private @Nullable RunManifest takeOver() throws InterruptedException {
    producer.initTransactions();
    return manifests.current(admin);
  }

  @SuppressWarnings("FutureReturnValueIgnored") // A failed send fails the commit.
  private void publish(
      List<ProducerRecord<byte[], byte[]>> chunk, RunManifest before, RunManifest after)
      throws InterruptedException {
    for (int attempt = 1; ; attempt++) {
      try {
        producer.beginTransaction();
        chunk.forEach(producer::send);
        producer.commitTransaction();
        return;
      } catch (KafkaException e) {
        if (attempt == ATTEMPTS
            || Troubles.isLasting(e)
            || Thread.currentThread().isInterrupted()) {
          throw e;
        }
        LOG.atInfo().addKeyValue("run", run).log("submitting again: {}", e.getMessage());
      }
      producer.close(Duration.ZERO);
      producer = newProducer();
      RunManifest found = takeOver();
      if (after.equals(found)) {
        return;
      } else if (found != null && !found.equals(before)) {
        throw new Broken("another process is submitting the run '" + run + "'; let it finish");
      }
    }
  }

  private void count(Parcel parcel) {
    digest.add(parcel);
    rows++;
  }

  /** A job too large for the topic goes as a fault, so that it still has its result. */
  private ProducerRecord<byte[], byte[]> record(Parcel parcel) {
    String topic = cluster.topics().input(Stage.SCREEN);
    Job job = parcel.job();
    byte[] bytes = parcel.bytes();
    if (bytes.length > limits.room(topic)) {
      Row row = new Row();
      row.setFault(
          new Fault(
              Verdict.INVALID,
              "the row has %d bytes and %s takes %d; raise max.message.bytes on that topic"
                  .formatted(bytes.length, topic, limits.room(topic))));
      String id = Terminal.shorten(job.getId(), ID_LENGTH);
      bytes = Wire.JOB.encode(new Job(run, job.getSequence(), id, null, row, job.getOptions()));
    }
    return new ProducerRecord<>(topic, RowKey.of(run, job.getSequence()), bytes);
  }

  private Producer<byte[], byte[]> newProducer() {
    return cluster.producer("submit." + run, limits);
  }
}
