package org.regulus.worker.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import org.regulus.worker.compute.Answer;
import org.regulus.worker.compute.Broken;
import org.regulus.worker.compute.ComputeObserver;
import org.regulus.worker.compute.ComputePool;
import org.regulus.worker.compute.ComputeSettings;
import org.regulus.worker.compute.Stage;
import org.regulus.worker.compute.Task;

/** Straight through the four stages, without a broker. */
public final class DirectRoute implements Route {
  /** Bounds the open rows by their size; each counts as a kilobyte more than it has. */
  private static final int WINDOW_KILOBYTES = 8192;

  private static final long PAUSE_MILLIS = 10;

  private record Arrival(long sequence, int kilobytes, Answer answer) {}

  private final ComputePool pool;
  private final Semaphore window = new Semaphore(WINDOW_KILOBYTES);
  private final Queue<Arrival> arrivals = new ConcurrentLinkedQueue<>();

  public DirectRoute(ComputeSettings settings) {
    pool = new ComputePool(settings, ComputeObserver.NONE);
  }

  @Override
  public void close() {
    pool.close();
  }

  @Override
  public void send(Iterator<Parcel> jobs) throws InterruptedException {
    while (jobs.hasNext()) {
      Parcel parcel = jobs.next();
      long sequence = parcel.job().getSequence();
      int kilobytes = Math.min(1 + parcel.bytes().length / 1024, WINDOW_KILOBYTES / 8);
      window.acquire(kilobytes);
      pool.submit(
          new Task(Stage.SCREEN, Stage.REPARAMETRIZE, parcel.bytes(), 0),
          answer -> arrivals.add(new Arrival(sequence, kilobytes, answer)));
    }
  }

  @Override
  public void receive(Recipient recipient) throws IOException, InterruptedException {
    // Waking for a batch is much cheaper than waking for each row.
    Thread.sleep(PAUSE_MILLIS);
    pool.check();
    List<Arrival> batch = new ArrayList<>();
    for (Arrival arrival = arrivals.poll(); arrival != null; arrival = arrivals.poll()) {
      batch.add(arrival);
    }
    window.release(batch.stream().mapToInt(Arrival::kilobytes).sum());
    for (Arrival arrival : batch) {
      if (!(arrival.answer() instanceof Answer.Finished finished)) {
        throw new Broken("job " + arrival.sequence() + " has no result: " + arrival.answer());
      }
      recipient.accept(arrival.sequence(), finished.result());
    }
  }
}
