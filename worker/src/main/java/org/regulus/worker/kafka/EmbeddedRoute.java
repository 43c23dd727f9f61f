package org.regulus.worker.kafka;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Map;
import org.apache.commons.io.IOUtils;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.ComputeSettings;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.run.Parcel;
import org.regulus.worker.run.Route;

/** Through the topics of a broker in this process, served by a worker in this process. */
public final class EmbeddedRoute implements Route {
  private final KafkaRoute route;
  private final Worker worker;
  private final Deque<Closeable> parts;

  private EmbeddedRoute(KafkaRoute route, Worker worker, Deque<Closeable> parts) {
    this.route = route;
    this.worker = worker;
    this.parts = parts;
  }

  /** Starts everything. The route closes the folder. */
  public static EmbeddedRoute start(BrokerFolder folder, ComputeSettings compute, String run)
      throws IOException, InterruptedException {
    Deque<Closeable> parts = new ArrayDeque<>();
    try {
      // The pool comes first, so that its process starts while the broker does.
      ComputePool pool = new ComputePool(compute, ComputeObserver.NONE);
      parts.push(pool::close);
      EmbeddedBroker broker = EmbeddedBroker.start(folder, 0, Map.of());
      parts.push(broker);
      Cluster cluster = broker.cluster();
      SizeLimits limits = TopicSetup.prepare(cluster);
      // Under a fixed name it takes over at once from the worker of a run that was killed.
      var duty = new Worker.Duty(EnumSet.allOf(Stage.class), "embedded");
      Worker worker = new Worker(cluster, limits, duty, pool, WorkerObserver.NONE);
      parts.push(worker::close);
      KafkaRoute route = new KafkaRoute(cluster, limits, run);
      parts.push(route);
      return new EmbeddedRoute(route, worker, parts);
    } catch (IOException | InterruptedException | RuntimeException e) {
      IOUtils.closeQuietly(parts);
      throw e;
    }
  }

  @Override
  public void send(Iterator<Parcel> jobs) throws InterruptedException {
    route.send(jobs);
  }

  @Override
  public void receive(Recipient recipient) throws IOException, InterruptedException {
    worker.check();
    route.receive(recipient);
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(parts.toArray(Closeable[]::new));
  }
}
