package org.regulus.worker.compute;

import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.commons.io.output.UnsynchronizedByteArrayOutputStream;

/**
 * Writes messages to a pipe from a thread of its own, so that no sender waits and a system call is
 * shared by all that arrive within a few milliseconds.
 */
final class Outbox {
  private static final long LINGER_MILLIS = 4;
  private static final int WRITE_BYTES = 1 << 16;

  /** A message that can write itself. */
  interface Letter {
    void write(DataOutput out) throws IOException;
  }

  private final BlockingQueue<Letter> letters = new LinkedBlockingQueue<>();
  private final Thread thread;

  /** Starts the thread. It runs {@code broken} when it ends, as it does if the pipe is closed. */
  Outbox(OutputStream pipe, Runnable broken) {
    thread = Daemons.start("regulus-outbox", () -> deliver(pipe, broken));
  }

  void add(Letter letter) {
    letters.add(letter);
  }

  void close() {
    thread.interrupt();
  }

  private void deliver(OutputStream pipe, Runnable broken) {
    var buffer = UnsynchronizedByteArrayOutputStream.builder().setBufferSize(2 * WRITE_BYTES).get();
    DataOutput out = new DataOutputStream(buffer);
    List<Letter> batch = new ArrayList<>();
    try (pipe) {
      while (true) {
        batch.add(letters.take());
        letters.drainTo(batch);
        for (Letter letter : batch) {
          letter.write(out);
          if (buffer.size() >= WRITE_BYTES) {
            buffer.writeTo(pipe);
            buffer.reset();
          }
        }
        buffer.writeTo(pipe);
        buffer.reset();
        pipe.flush();
        batch.clear();
        Thread.sleep(LINGER_MILLIS);
      }
    } catch (IOException | InterruptedException e) {
      broken.run();
    }
  }
}
