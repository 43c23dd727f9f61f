package org.regulus.worker.kafka;

import java.time.Duration;
import java.util.Set;
import java.util.UUID;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.Daemons;
import org.regulus.worker.compute.Stage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Serves some stages from a thread of its own, and connects anew whenever Kafka fails it. */
public final class Worker implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
  private static final Duration PAUSE = Duration.ofSeconds(1);
  private static final Duration FAREWELL = Duration.ofSeconds(5);

  /** Beyond the longest that the clients' own time-outs let a turn last. */
  private static final Duration STUCK = Duration.ofMinutes(5);

  /**
   * What a worker is to do.
   *
   * @param instance a name that it keeps across restarts, so that it gets its partitions back at
   *     once; null for none
   */
  public record Duty(Set<Stage> stages, @Nullable String instance) {}

  private final Cluster cluster;
  private final Duty duty;
  private final Desk desk;
  private final WorkerObserver observer;
  private final String name;
  private final Thread thread;
  private SizeLimits limits;
  private boolean hasConnected;
  private volatile boolean stopping;
  private volatile boolean ready;
  private volatile long lastTurn = System.nanoTime();
  private volatile @Nullable Broken failure;

  /** Starts at once. The topics must exist. */
  public Worker(
      Cluster cluster, SizeLimits limits, Duty duty, ComputePool pool, WorkerObserver observer) {
    this.cluster = cluster;
    this.limits = limits;
    this.duty = duty;
    this.observer = observer;
    desk = new Desk(pool);
    name = "worker." + (duty.instance() != null ? duty.instance() : UUID.randomUUID());
    thread = Daemons.start("regulus-worker", this::work);
  }

  /** Throws {@link Broken} if the worker has given up. */
  public void check() {
    Broken cause = failure;
    if (cause != null) {
      throw cause;
    }
  }

  /** Returns only by an exception: the reason why the worker gave up, or an interrupt. */
  public void await() throws InterruptedException {
    thread.join();
    check();
  }

  /** Whether its thread still takes turns, with or without a broker. */
  public boolean isLive() {
    long limit = STUCK.toNanos() + cluster.patience().toNanos();
    return thread.isAlive() && System.nanoTime() - lastTurn < limit;
  }

  /** Whether it is a member of the group, and has heard from the broker lately. */
  public boolean isReady() {
    return ready && System.nanoTime() - lastTurn < Pulse.SILENCE.toNanos();
  }

  /** Commits what has finished and leaves the group; the rest is left to other workers. */
  @Override
  public void close() {
    stopping = true;
    boolean interrupted = Thread.interrupted();
    try {
      thread.join(2 * FAREWELL.toMillis());
    } catch (InterruptedException e) {
      interrupted = true;
    }
    thread.interrupt();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void work() {
    try {
      while (!stopping) {
        lastTurn = System.nanoTime();
        try {
          serve();
        } catch (KafkaException | IllegalStateException e) {
          recover(e);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (Broken e) {
      failure = e;
    } catch (RuntimeException | Error e) {
      failure = new Broken("the worker broke: " + e, e);
    }
  }

  private void serve() throws InterruptedException {
    Producer<byte[], byte[]> producer = connect(() -> cluster.producer(name, limits));
    try {
      Consumer<byte[], byte[]> consumer = connect(() -> cluster.member(duty.instance()));
      hasConnected = true;
      Runnable disconnected = observer.connected(consumer, producer);
      try {
        Outputs outputs = new Outputs(cluster.topics(), limits);
        Shift shift = new Shift(consumer, producer, desk, outputs, observer);
        shift.begin(duty.stages());
        Pulse pulse = new Pulse(consumer);
        while (!stopping) {
          shift.turn();
          ready = pulse.beats() && (ready || shift.isAssigned());
          lastTurn = System.nanoTime();
        }
        shift.commit();
      } finally {
        ready = false;
        disconnected.run();
        // A static member does not leave the group, so it has nothing to wait for.
        consumer.close(CloseOptions.timeout(duty.instance() == null ? FAREWELL : Duration.ZERO));
      }
    } finally {
      producer.close(Duration.ZERO);
    }
  }

  /** Settings that have worked once are not to blame: a broker's name may be gone while it is. */
  private <T> T connect(Supplier<T> client) throws InterruptedException {
    while (true) {
      try {
        return client.get();
      } catch (Broken e) {
        if (!hasConnected) {
          throw e;
        }
        if (stopping) {
          throw new InterruptedException();
        }
        LOG.warn("connecting anew: {}", e.getMessage());
        lastTurn = System.nanoTime();
        Thread.sleep(PAUSE.toMillis());
      }
    }
  }

  private void recover(RuntimeException trouble) throws InterruptedException {
    if (stopping) {
      return;
    }
    Broken explained = Troubles.explain(cluster, trouble);
    if (Troubles.isLasting(trouble)) {
      throw explained;
    }
    LOG.warn("connecting anew: {}", explained.getMessage());
    LOG.debug("the cause", trouble);
    if (Troubles.involves(trouble, RecordTooLargeException.class)) {
      limits = limits.halved();
      desk.keepOnly(Set.of());
    }
    Thread.sleep(PAUSE.toMillis());
  }
}
